import { sum } from "../../../basics/collections";
import { UserError } from "../../../basics/errors";
import type { DieRoller } from "./random";

export interface ThrownDie {
  sides: number;
  value: number;
  kept: boolean;
}

export interface Roll {
  total: number;
  /** The notation with each group of dice replaced by its faces. Those that do not count are in parentheses. */
  working: string;
  dice: ThrownDie[];
}

const MOST_DICE = 1000;
const MOST_SIDES = 1_000_000;
const MOST_CHARACTERS = 200;
const DICE = /^(\d*)d(\d+|%|f)(!?)(?:r(\d+))?(?:(k[hl]?|d[hl]?)(\d*))?$/;
const TOKEN = /\d*d(?:\d+|%|f)[!\drkhld]*|\d+|\S/g;

type Refuse = (cause: string) => UserError;

function rollGroup(token: string, throwDie: DieRoller, refuse: Refuse): ThrownDie[] {
  const [, amount, kind, explodes, rerollUpTo = "0", rule, ruled] = DICE.exec(token) ?? [];
  if (!kind) throw refuse(`"${token}" is not a number or dice`);
  const sides = { "%": 100, f: 3 }[kind] ?? Number(kind);
  const number = Number(amount || 1);
  if (number < 1 || number > MOST_DICE) throw refuse(`a group has from 1 to ${MOST_DICE} dice`);
  if (sides < 1 || sides > MOST_SIDES) throw refuse(`a die has from 1 to ${MOST_SIDES} sides`);
  if (explodes && sides === 1) throw refuse("a die with one side would explode for ever");

  const dice: ThrownDie[] = [];
  const add = (face: number, kept: boolean): unknown =>
    dice.push({ sides, value: kind === "f" ? face - 2 : face, kept });
  for (let left = number; left > 0; left--) {
    let face = throwDie(sides);
    if (face <= Number(rerollUpTo)) {
      add(face, false);
      face = throwDie(sides);
    }
    add(face, true);
    if (explodes && face === sides) left++;
  }
  if (rule) {
    const howMany = Number(ruled || 1);
    if (howMany > number) throw refuse(`"${token}" keeps or drops more dice than it rolls`);
    const fromHighest = ["k", "kh", "dh"].includes(rule);
    const ranked = dice
      .filter(({ kept }) => kept)
      .sort((a, b) => (fromHighest ? b.value - a.value : a.value - b.value));
    for (const die of rule.startsWith("k") ? ranked.slice(howMany) : ranked.slice(0, howMany)) die.kept = false;
  }
  return dice;
}

/** "d20+5 adv" is "2d20kh1+5". */
function withAdvantage(notation: string): string {
  const [, rest = "", word] = /^(.*?)\s*(?:with )?(adv|dis)(?:antage|advantage)?$/.exec(notation) ?? [];
  const rewritten = rest.replace(/\b1?d20\b/, word === "adv" ? "2d20kh1" : "2d20kl1");
  return word && rewritten !== rest ? rewritten : notation;
}

/** Rolls sums, products and quotients of numbers and dice. A quotient is rounded down. */
export function rollDice(notation: string, throwDie: DieRoller): Roll {
  const refuse: Refuse = (cause) =>
    new UserError(`"${notation.slice(0, 40)}" cannot be rolled: ${cause}. Write it like 2d6+3, 4d6kh3 or d20+5 adv.`);
  if (notation.length > MOST_CHARACTERS) throw refuse(`it is over ${MOST_CHARACTERS} characters long`);
  const spelled = withAdvantage(notation.toLowerCase().trim()).replace(/[x×]/g, "*").replace(/[−–]/g, "-");
  const tokens: string[] = spelled.match(TOKEN) ?? [];
  const dice: ThrownDie[] = [];
  const working: string[] = [];
  const take = (...signs: string[]): string | undefined => {
    const sign = signs.find((candidate) => candidate === tokens[0]);
    if (sign) working.push(tokens.shift() ?? "");
    return sign;
  };

  function factor(): number {
    const sign = take("-", "+", "(");
    if (sign === "(") {
      const inner = expression();
      if (!take(")")) throw refuse("a bracket is not closed");
      return inner;
    }
    if (sign) return sign === "-" ? 0 - factor() : factor();
    const token = tokens.shift();
    if (token === undefined) throw refuse("it ends too soon");
    if (/^\d+$/.test(token)) {
      working.push(token);
      return Number(token);
    }
    const group = rollGroup(token, throwDie, refuse);
    dice.push(...group);
    working.push(`[${group.map(({ value, kept }) => (kept ? value : `(${value})`)).join(", ")}]`);
    return sum(group.filter(({ kept }) => kept).map(({ value }) => value));
  }
  function product(): number {
    let value = factor();
    for (let sign = take("*", "/"); sign; sign = take("*", "/"))
      value = sign === "*" ? value * factor() : Math.floor(value / factor());
    return value;
  }
  function expression(): number {
    let value = product();
    for (let sign = take("+", "-"); sign; sign = take("+", "-")) value += sign === "+" ? product() : -product();
    return value;
  }

  const total = expression();
  if (tokens.length > 0) throw refuse(`"${tokens[0]}" was not expected there`);
  if (!Number.isSafeInteger(total)) throw refuse("it divides by zero, or its total is too large");
  return { total, working: working.join(" "), dice };
}

export const ABILITIES = ["Str", "Dex", "Con", "Int", "Wis", "Cha"];

export function rollAbilities(throwDie: DieRoller): Roll[] {
  return ABILITIES.map(() => rollDice("4d6dl1", throwDie));
}
