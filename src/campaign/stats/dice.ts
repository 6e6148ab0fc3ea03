import { groupBy, sum } from "../../vault/collections";
import type { Roll } from "./records";

export interface D20Stats {
  /** Every d20 thrown. The other figures use only those that counted. */
  rolled: number;
  kept: number;
  mean: number | null;
  deviation: number | null;
  crits: number;
  fumbles: number;
  /** How often each face from 1 to 20 came up. */
  histogram: number[];
}

export interface Luck {
  verdict: "too few rolls" | "cursed" | "unlucky" | "fair" | "lucky" | "blessed";
  /** Standard errors above what fair dice give. */
  score: number | null;
}

export interface DiceStats {
  rolls: number;
  d20: D20Stats;
  luck: Luck;
  otherDice: { sides: number; rolled: number; mean: number }[];
  /** The highest total of a roll with no d20 and no d100. */
  heaviestBlow: number | null;
}

const FEWEST_FOR_LUCK = 30;
const FAIR_MEAN = 10.5;
const FAIR_VARIANCE = 33.25;

function round(value: number): number {
  return Math.round(value * 100) / 100;
}

/** Dropped dice count here: every throw is fair by itself, so rolling with advantage does not pass for luck. */
function luckOf(thrown: readonly number[]): Luck {
  if (thrown.length < FEWEST_FOR_LUCK) return { verdict: "too few rolls", score: null };
  const score = round((sum(thrown) - FAIR_MEAN * thrown.length) / Math.sqrt(FAIR_VARIANCE * thrown.length));
  const verdict =
    score >= 2 ? "blessed" : score >= 1 ? "lucky" : score <= -2 ? "cursed" : score <= -1 ? "unlucky" : "fair";
  return { verdict, score };
}

export function diceStats(rolls: readonly Roll[]): DiceStats {
  const thrown: number[] = [];
  const kept: number[] = [];
  const others: { sides: number; value: number }[] = [];
  const histogram = Array<number>(20).fill(0);
  let heaviestBlow: number | null = null;
  for (const { dice, total } of rolls) {
    for (const { sides, value, state } of dice) {
      if (value === undefined) continue;
      if (sides !== 20) others.push({ sides, value });
      else if (value >= 1) thrown.push(value);
      if (sides !== 20 || value < 1 || state !== "kept") continue;
      kept.push(value);
      histogram[value - 1] = (histogram[value - 1] ?? 0) + 1;
    }
    const isBlow = dice.length > 0 && dice.every(({ sides }) => sides !== 20 && sides !== 100);
    if (isBlow && total !== undefined) heaviestBlow = Math.max(heaviestBlow ?? total, total);
  }

  const mean = sum(kept) / kept.length;
  const deviation = Math.sqrt(sum(kept.map((value) => (value - mean) ** 2)) / kept.length);
  return {
    rolls: rolls.length,
    d20: {
      rolled: thrown.length,
      kept: kept.length,
      mean: kept.length > 0 ? round(mean) : null,
      deviation: kept.length > 1 ? round(deviation) : null,
      crits: histogram[19] ?? 0,
      fumbles: histogram[0] ?? 0,
      histogram,
    },
    luck: luckOf(thrown),
    otherDice: [...groupBy(others, (die) => die.sides)]
      .sort(([a], [b]) => a - b)
      .map(([sides, dice]) => ({
        sides,
        rolled: dice.length,
        mean: round(sum(dice.map((die) => die.value)) / dice.length),
      })),
    heaviestBlow,
  };
}
