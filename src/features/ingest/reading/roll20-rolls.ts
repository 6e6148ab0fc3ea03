// The rolls in one message of a Roll20 chat archive.
import { sum } from "../../../basics/collections";
import type { Die } from "../../../campaign/stats/dice-cell";
import { numberOf } from "../../../vault/values";
import type { LoggedRoll } from "../export";
import { keepOnly, markUnsure } from "./dice";
import { findAll, textIn, type Tag } from "./html";

export interface RollResult extends Pick<LoggedRoll, "label" | "dice" | "total"> {
  /** Whom the sheet names, where that may not be who sent the message. */
  character?: string;
}

function plainRoll(message: Tag): RollResult[] {
  const dice = findAll(message, "diceroll").flatMap((die): Die[] => {
    const sides = Number(die.classes.find((name) => /^d\d+$/.test(name))?.slice(1));
    const value = numberOf(textIn(findAll(die, "didroll")[0]));
    return sides ? [{ sides, value, state: die.classes.includes("dropped") ? "dropped" : "kept" }] : [];
  });
  const label = /\d*d\d[\dkhld+\-\s]*?(?=\s*(\p{L}{2,}(?!\d)|[^\dkhld+\-\s]|$))/iu.exec(
    textIn(findAll(message, "formula")[0]),
  )?.[0];
  return [{ label, dice, total: numberOf(textIn(findAll(message, "rolled")[0])) }];
}

/** Applies "kh1", "kl2", "dl1" and the like, whose dice a tooltip does not always mark. */
function applyKeep(dice: Die[], rule: string): void {
  const [, verb, end, amount] = /([kd])([hl]?)(\d*)/i.exec(rule.toLowerCase()) ?? [];
  if (!verb || dice.some(({ state }) => state === "dropped")) return;
  if (verb === "k") keepOnly(dice, end === "l" ? "lowest" : "highest", Number(amount || 1));
  else keepOnly(dice, end === "h" ? "lowest" : "highest", dice.length - Number(amount || 1));
}

/** A tooltip reads `Rolling 1d20+2[STR] = (<span class="basicdiceroll">12</span>)+2`, a bracket for each dice term. */
function inlineRoll(cell: Tag): RollResult {
  const tooltip = cell.attributes.title || (cell.attributes["original-title"] ?? "");
  const [, written = "", results = ""] = /Rolling ([^]*?) = ([^]*)/.exec(tooltip) ?? [];
  const formula = written.replace(/\[[^\]]*\]|c[sf][<>=]?\d+|\s/g, "");
  const brackets = results.split(/[()]/).filter((part) => part.includes("basicdiceroll"));
  const dice = [...formula.matchAll(/d(\d+)([a-z!<>=\d]*)/gi)].flatMap(([, sides, rule = ""], index) => {
    const faces = [...(brackets[index] ?? "").matchAll(/basicdiceroll([^>]*)>(\d+)/g)];
    const thrown = faces.map(([, classes = "", value]): Die => ({
      sides: Number(sides),
      value: Number(value),
      state: classes.includes("dropped") ? "dropped" : "kept",
    }));
    applyKeep(thrown, rule);
    return thrown;
  });
  return { label: formula, dice, total: numberOf(textIn(cell)) };
}

const inlineCells = (within: Tag): Tag[] => findAll(within, "inlinerollresult");
const d20Of = (roll: RollResult | undefined): Die | undefined => roll?.dice.find(({ sides }) => sides === 20);

/** A sheet throws two d20s for one check. Only if it greys one out does the log say which counted. */
function oneCheck(first: RollResult, second: RollResult, greyed: number): RollResult {
  const dice = [...first.dice, ...second.dice];
  const [a, b] = [d20Of(first), d20Of(second)] as [Die, Die];
  if (greyed === -1) {
    markUnsure(a, b);
    return { label: first.label, dice, total: first.total === second.total ? first.total : undefined };
  }
  for (const die of (greyed === 0 ? first : second).dice) die.state = "dropped";
  return { label: first.label, dice, total: (greyed === 0 ? second : first).total };
}

/** Joins the parts of one attack's damage, such as its fire and its slashing, into one roll. */
function oneDamageRoll(parts: RollResult[]): RollResult {
  const isKnown = parts.every(({ total }) => total !== undefined);
  return {
    label: parts.map(({ label }) => label).join("+"),
    dice: parts.flatMap(({ dice }) => dice),
    total: isKnown ? sum(parts.map(({ total = 0 }) => total)) : undefined,
  };
}

function sheetRolls(message: Tag): RollResult[] {
  const blows = findAll(message, "sheet-damagetemplate").map(inlineCells);
  const inBlows = new Set(blows.flat());
  const greyed = new Set(findAll(message, "sheet-grey").flatMap(inlineCells));
  const isSheet = message.children.some(
    (child) => typeof child !== "string" && /rolltemplate/.test(child.classes.join()),
  );
  const cells = inlineCells(message).filter((cell) => !inBlows.has(cell));
  const rolls: RollResult[] = [];
  for (let index = 0; index < cells.length; index++) {
    const pair = cells.slice(index, index + 2);
    const [first, second] = pair.map(inlineRoll) as [RollResult, RollResult?];
    const isPair = isSheet && second && first.label === second.label && d20Of(first) && d20Of(second);
    rolls.push(
      isPair
        ? oneCheck(
            first,
            second,
            pair.findIndex((cell) => greyed.has(cell)),
          )
        : first,
    );
    if (isPair) index++;
  }
  return [...rolls, ...blows.map((parts) => oneDamageRoll(parts.map(inlineRoll)))];
}

/** A card of the 2024 D&D sheet is one roll. Each of its formulas has a tooltip, and its total has the bonuses too. */
function cardRoll(card: Tag): RollResult {
  const parts = findAll(card, "rt-formula__evaluated-string")
    .map(inlineRoll)
    .filter(({ dice }) => dice.length > 0);
  const dice = parts.flatMap((part) => part.dice);
  const [first, second, ...more] = dice.filter(({ sides, state }) => sides === 20 && state === "kept");
  const [isHigher, isLower] = ["Advantage", "Disadvantage"].map(
    (mode) => findAll(card, `dnd-2024__header--${mode}`)[0],
  );
  if (first && second && (isHigher || isLower)) keepOnly([first, second, ...more], isHigher ? "highest" : "lowest");
  else if (first && second) markUnsure(first, second);
  const [total] = [...findAll(card, "die__total--preferred"), ...findAll(card, "total__value")];
  return {
    label: parts.map(({ label }) => label).join("+"),
    dice,
    total: numberOf(total?.attributes["data-result"] ?? textIn(total)),
    character: textIn(findAll(card, "meta__character-name")[0]) || undefined,
  };
}

export function rollsIn(message: Tag): RollResult[] {
  const cards = findAll(message, "dnd-2024--roll").map(cardRoll);
  const rolls = message.classes.includes("rollresult") ? plainRoll(message) : [...sheetRolls(message), ...cards];
  return rolls.filter(({ dice }) => dice.length > 0);
}

/** Whether it shows a die or a result in any sheet's way. A spell's description or a sum with no dice is no roll. */
export function looksLikeRoll({ classes, attributes, children }: Tag): boolean {
  const tooltip = attributes.title || (attributes["original-title"] ?? "");
  return (
    /Rolling [^=]*(\b|\d)d[\dF]/i.test(tooltip) ||
    "data-result" in attributes ||
    classes.some((name) => /^diceroll$|--roll$|(roll|dice|die)[-_]+(result|total)/i.test(name)) ||
    children.some((child) => typeof child !== "string" && looksLikeRoll(child))
  );
}
