// The properties of a player character's note, from whichever export or PDF the sheet was read.
import { isRecord, sum } from "../../basics/collections";
import { capitalize } from "../../text/phrasing";
import { compareText } from "../../text/strings";
import { fieldOf, flagOf, keyOf, numberOf, textOf } from "../../vault/values";
import { type Properties } from "../../vault/yaml";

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

export const SHEET_TEXTS = ["race", "class", "subclass", "background"];
export const SHEET_NUMBERS = ["level", "ac", "speed"];

/** A character as a party file lists one. */
export interface SheetValues extends Properties {
  hp?: { max?: number } | number | string;
  abilities?: Record<string, number | undefined>;
}

/** "Sleight of Hand +5" for each skill or save that the character is proficient in. */
function proficiencies(table: unknown): string[] {
  const rank = (key: string): number => ABILITIES.indexOf(keyOf(key).slice(0, 3));
  const entries = Object.entries(isRecord(table) ? table : {}).sort(([a], [b]) => compareText(keyOf(a), keyOf(b)));
  if (entries.every(([key]) => rank(key) !== -1)) entries.sort(([a], [b]) => rank(a) - rank(b));
  return entries.flatMap(([key, entry]) => {
    const proficiency = isRecord(entry) ? textOf(fieldOf(entry, "prof")) : undefined;
    if (!isRecord(entry) || !proficiency || /^none$/i.test(proficiency) || flagOf(proficiency) === false) return [];
    const name = Object.values(SKILLS).find((skill) => keyOf(skill) === keyOf(key)) ?? spaced(key);
    const mod = numberOf(fieldOf(entry, "mod"));
    return mod === undefined ? name : `${name} ${mod < 0 ? "" : "+"}${mod}`;
  });
}

export function sheetProperties(values: SheetValues): Properties {
  const { hp, abilities = {} } = values;
  return {
    ...Object.fromEntries([...SHEET_TEXTS, ...SHEET_NUMBERS].map((key) => [key, values[key]])),
    hp: numberOf(isRecord(hp) ? hp.max : hp),
    ...Object.fromEntries(
      ABILITIES.map((key, index) => [key, abilities[key] ?? abilities[ABILITY_NAMES[index] ?? ""]]),
    ),
    saves: proficiencies(values.savingThrows),
    skills: proficiencies(values.skills),
  };
}
