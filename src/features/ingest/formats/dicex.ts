import type { Die } from "../../../campaign/stats/dice-cell";
import type { Format, LoggedRoll } from "../export";
import { dateReader, readTime } from "../reading/dates";
import { keepOnly } from "../reading/dice";
import { FLAG, hasKey, listOf, mapOf, NUMBER, objectOf, TEXT, validated } from "../reading/json";
import { mistake } from "../reading/limits";

interface ExportedRoll {
  timestamp: string;
  notation?: string;
  total?: number;
  advantage?: unknown;
  dice: { type: string; value: number; dropped?: boolean }[];
}

interface Dicex {
  exportedAt?: string;
  players: Record<string, { name: string; rolls?: ExportedRoll[] }>;
}

const DIE = objectOf({ type: TEXT, value: NUMBER, dropped: FLAG }, "type", "value");
const ROLL = objectOf(
  { timestamp: TEXT, notation: TEXT, total: NUMBER, advantage: {}, dice: listOf(DIE) },
  "timestamp",
  "dice",
);
const PLAYER = objectOf({ name: TEXT, rolls: listOf(ROLL) }, "name");
const SHAPE = objectOf({ exportedAt: TEXT, players: mapOf(PLAYER) }, "players");

/** A d100 shows the tens and a d10 beside it the units. Together they are one die. */
function joinPercentiles(dice: Die[]): Die[] {
  const units = dice.filter(({ sides }) => sides === 10);
  const joined = new Set<Die | undefined>();
  for (const die of dice) {
    if (die.sides !== 100 || die.value === undefined || die.value % 10 !== 0) continue;
    const unit = units.shift();
    die.value = (die.value % 100) + ((unit?.value ?? 0) % 10) || 100;
    joined.add(unit);
  }
  return dice.filter((die) => !joined.has(die));
}

function diceOf(roll: ExportedRoll): Die[] {
  let dice: Die[] = [];
  for (const { type, value, dropped } of roll.dice) {
    if (/^d\d+$/i.test(type)) dice.push({ sides: Number(type.slice(1)), value, state: dropped ? "dropped" : "kept" });
  }
  if (dice.some(({ sides }) => sides === 100)) dice = joinPercentiles(dice);
  for (const die of dice) if (die.sides === 10 && die.value === 0) die.value = 10;

  // With advantage both d20s are listed and neither is marked.
  const advantage = typeof roll.advantage === "string" ? /^\s*(adv|dis)/i.exec(roll.advantage)?.[1] : undefined;
  if (advantage) {
    const d20s = dice.filter(({ sides, state }) => sides === 20 && state === "kept");
    keepOnly(d20s, advantage.toLowerCase() === "adv" ? "highest" : "lowest");
  }
  return dice;
}

/** The format's times are UTC, whether or not they say so. */
function inUtc(time: string): string {
  if (time.endsWith("Z")) return time;
  return new Date(time.includes("T") ? `${time}Z` : time).toISOString();
}

export const dicex: Format = {
  id: "dicex",
  recognises: ({ json }) => hasKey(json, "players"),
  read(source) {
    const { players, exportedAt } = validated<Dicex>(source, SHAPE);
    const stamps = Object.values(players).flatMap(({ rolls = [] }) => rolls.map(({ timestamp }) => timestamp));
    const timeOf = dateReader(source.path, stamps, { read: readTime });
    const rolls = Object.entries(players).flatMap(([account, { name, rolls: theirs = [] }]) => {
      const roller = { name, account };
      return theirs.map((roll, index): LoggedRoll => {
        const place = `/players/${account}/rolls/${index}`;
        const dice = diceOf(roll);
        const odd = dice.find(({ sides, value = 0 }) => !Number.isInteger(value) || value < 1 || value > sides);
        if (odd) throw mistake(source.path, `${place}/dice`, `expected a d${odd.sides} to show 1 to ${odd.sides}`);
        const time = inUtc(timeOf(roll.timestamp, `${place}/timestamp`) ?? "");
        const label = roll.notation?.toLowerCase() === "unknown" ? undefined : roll.notation;
        return { roller, identity: "time", time, label, dice, total: roll.total };
      });
    });
    const people = Object.entries(players).map(([account, { name }]) => ({ name, account }));
    return { rolls, people, exportedAt: readTime(exportedAt ?? "") };
  },
};
