import { isRecord } from "../../../basics/collections";
import { UserError } from "../../../basics/errors";
import { defaultBlock, readMetaBlock } from "../../../conventions/schema/meta-note";
import { wordsOf } from "../../../text/fold";
import { listed } from "../../../text/phrasing";
import { textOf } from "../../../vault/values";
import type { Vault } from "../../../vault/vault";
import { ANCESTRIES_PATH } from "../meta-notes";
import DEFAULT_NOTE from "./ancestries.md?raw";
import { rollDice } from "./dice";
import type { DieRoller } from "./random";

const FIELDS = ["age", "base_height", "height", "base_weight", "weight"] as const;
/** Only sums are allowed, so that rolling all ones and all highest faces gives the true range. */
const PLAIN_SUM = /^(\d*d[1-9]\d*|\d+)(\s*\+\s*(\d*d[1-9]\d*|\d+)|\s*-\s*\d+)*$/i;

export type Ancestry = { name: string } & Record<(typeof FIELDS)[number], string>;

export interface Measure {
  value: number;
  min: number;
  max: number;
}

/** In years, inches and pounds. */
export type Physique = Record<"age" | "height" | "weight", Measure>;

export function readAncestries(vault: Vault): Ancestry[] {
  const block = readMetaBlock(vault.notes.get(ANCESTRIES_PATH)) ?? defaultBlock(ANCESTRIES_PATH, DEFAULT_NOTE);
  const { ancestries } = block.data;
  if (!isRecord(ancestries)) throw block.mistake(["ancestries"], "ancestries must have a line for each ancestry.");
  return Object.entries(ancestries).map(([name, row]) => {
    const fields = FIELDS.map((field) => {
      const notation = textOf(isRecord(row) ? row[field] : undefined) ?? "";
      if (PLAIN_SUM.test(notation)) return [field, notation];
      throw block.mistake(["ancestries", name], `${name} needs ${field} as a number or a sum of dice, such as 2d6+1.`);
    });
    return { name, ...Object.fromEntries(fields) } as Ancestry;
  });
}

/** "Hill dwarf" is a dwarf, unless it has a line of its own. */
export function findAncestry(ancestries: readonly Ancestry[], given: string): Ancestry {
  const fitting = ancestries.filter(({ name }) => ` ${wordsOf(given)} `.includes(` ${wordsOf(name)} `));
  const [longest] = fitting.sort((a, b) => b.name.length - a.name.length);
  if (longest) return longest;
  const known = listed(ancestries.map(({ name }) => name));
  throw new UserError(`There is no ancestry "${given}". There are ${known}. Add your own in ${ANCESTRIES_PATH}.`);
}

export function rollPhysique(ancestry: Ancestry, throwDie: DieRoller): Physique {
  const rollWith = (die: DieRoller): Record<keyof Physique, number> => {
    const roll = (field: (typeof FIELDS)[number]): number => rollDice(ancestry[field], die).total;
    const growth = roll("height");
    return {
      age: roll("age"),
      height: roll("base_height") + growth,
      weight: roll("base_weight") + growth * roll("weight"),
    };
  };
  const [rolled, least, most] = [rollWith(throwDie), rollWith(() => 1), rollWith((sides) => sides)];
  const measure = (key: keyof Physique): Measure => ({ value: rolled[key], min: least[key], max: most[key] });
  return { age: measure("age"), height: measure("height"), weight: measure("weight") };
}

export function describePhysique({ age, height, weight }: Physique): string[] {
  const feet = (inches: number): string => `${Math.floor(inches / 12)} ft ${inches % 12} in`;
  return [
    `Age: ${age.value} (${age.min} to ${age.max})`,
    `Height: ${feet(height.value)}, ${Math.round(height.value * 2.54)} cm (${feet(height.min)} to ${feet(height.max)})`,
    `Weight: ${weight.value} lb, ${Math.round(weight.value * 0.45359237)} kg (${weight.min} to ${weight.max} lb)`,
  ];
}
