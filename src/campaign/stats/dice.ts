import { addTo, sum } from "../../basics/collections";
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

function verdictFor(score: number): Luck["verdict"] {
  if (Math.abs(score) < 1) return "fair";
  if (Math.abs(score) < 2) return score > 0 ? "lucky" : "unlucky";
  return score > 0 ? "blessed" : "cursed";
}

/** Dropped dice count here: every throw is fair by itself, so rolling with advantage does not pass for luck. */
function luckOf(thrown: readonly number[]): Luck {
  if (thrown.length < FEWEST_FOR_LUCK) return { verdict: "too few rolls", score: null };
  const score = round((sum(thrown) - FAIR_MEAN * thrown.length) / Math.sqrt(FAIR_VARIANCE * thrown.length));
  return { verdict: verdictFor(score), score };
}

function d20Stats(rolled: number, kept: readonly number[]): D20Stats {
  const histogram = Array<number>(20).fill(0);
  for (const value of kept) histogram[value - 1] = (histogram[value - 1] ?? 0) + 1;
  const mean = sum(kept) / kept.length;
  const deviation = Math.sqrt(sum(kept.map((value) => (value - mean) ** 2)) / kept.length);
  return {
    rolled,
    kept: kept.length,
    mean: kept.length > 0 ? round(mean) : null,
    deviation: kept.length > 1 ? round(deviation) : null,
    crits: histogram[19] ?? 0,
    fumbles: histogram[0] ?? 0,
    histogram,
  };
}

export function diceStats(rolls: readonly Roll[]): DiceStats {
  const thrown = new Map<number, number[]>();
  const kept: number[] = [];
  let heaviestBlow: number | null = null;
  for (const { dice, total, isDamage } of rolls) {
    for (const { sides, value, state } of dice) {
      if (value === undefined) continue;
      addTo(thrown, sides, value);
      if (sides === 20 && state === "kept") kept.push(value);
    }
    if (isDamage && total !== undefined) heaviestBlow = Math.max(heaviestBlow ?? total, total);
  }
  const d20s = thrown.get(20) ?? [];
  const otherDice = [...thrown]
    .filter(([sides]) => sides !== 20)
    .sort(([a], [b]) => a - b)
    .map(([sides, values]) => ({ sides, rolled: values.length, mean: round(sum(values) / values.length) }));
  return { rolls: rolls.length, d20: d20Stats(d20s.length, kept), luck: luckOf(d20s), otherDice, heaviestBlow };
}
