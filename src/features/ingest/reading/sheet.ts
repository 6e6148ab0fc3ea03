// What the formats that hold character sheets have in common.
import { sum } from "../../../basics/collections";
import { capitalize } from "../../../text/phrasing";

export const ABILITY_NAMES = ["strength", "dexterity", "constitution", "intelligence", "wisdom", "charisma"];
export const ABILITIES = ABILITY_NAMES.map((name) => name.slice(0, 3));

/** By Foundry's abbreviations. */
// prettier-ignore
export const SKILLS: Record<string, string> = {
  acr: "Acrobatics", ani: "Animal Handling", arc: "Arcana", ath: "Athletics", dec: "Deception", his: "History",
  ins: "Insight", itm: "Intimidation", inv: "Investigation", med: "Medicine", nat: "Nature", prc: "Perception",
  prf: "Performance", per: "Persuasion", rel: "Religion", slt: "Sleight of Hand", ste: "Stealth", sur: "Survival",
};

export function modifierOf(score: number): number {
  return Math.floor((score - 10) / 2);
}

/** "veryRare" gives "Very rare". */
export function spaced(key: string): string {
  return capitalize(
    key
      .replace(/([a-z])([A-Z])/g, "$1 $2")
      .replace(/[_-]/g, " ")
      .toLowerCase(),
  );
}

/** The class with the most levels comes first. A character with no class has no level. */
export function classProperties(classes: readonly { name: string; levels: number }[]): {
  class?: string;
  level?: number;
} {
  const names = [...classes].sort((a, b) => b.levels - a.levels).map(({ name }) => name);
  const level = sum(classes.map(({ levels }) => levels));
  return { class: names.join(" / ") || undefined, level: level || undefined };
}
