// A Pathfinder 2e character, as Pathbuilder's "Export JSON" gives it.
import { isRecord } from "../../../basics/collections";
import { ABILITIES, modifierOf } from "../../../campaign/stats/character-sheet";
import type { PackItem } from "../../../campaign/stats/records";
import { capitalize } from "../../../text/phrasing";
import { numberOf, textOf } from "../../../vault/values";
import type { Format } from "../export";
import { hasKey, listOf, NUMBER, objectOf, TEXT, validated, type Shape } from "../reading/json";

type Numbers = Record<string, number | undefined>;
type Gear = { name: string; qty?: number }[];

interface Build {
  name: string;
  class?: string;
  dualClass?: string;
  level: number;
  ancestry?: string;
  background?: string;
  attributes?: Numbers;
  abilities?: Numbers;
  proficiencies?: Numbers;
  acTotal?: Numbers;
  /** Each is a name and a count, and then perhaps a container. */
  equipment?: unknown[][];
  weapons?: Gear;
  armor?: Gear;
}

// prettier-ignore
const SKILLS = [
  "acrobatics", "arcana", "athletics", "crafting", "deception", "diplomacy", "intimidation", "medicine", "nature",
  "occultism", "performance", "religion", "society", "stealth", "survival", "thievery",
];

const numbers = (...keys: string[]): Shape => objectOf(Object.fromEntries(keys.map((key) => [key, NUMBER])));
const GEAR = listOf(objectOf({ name: TEXT, qty: NUMBER }, "name"));
const SHAPE = objectOf(
  {
    name: TEXT,
    class: TEXT,
    dualClass: TEXT,
    level: NUMBER,
    ancestry: TEXT,
    background: TEXT,
    attributes: numbers("ancestryhp", "classhp", "bonushp", "bonushpPerLevel", "speed", "speedBonus"),
    abilities: numbers(...ABILITIES),
    proficiencies: numbers(...SKILLS),
    acTotal: numbers("acTotal"),
    equipment: listOf(listOf({})),
    weapons: GEAR,
    armor: GEAR,
  },
  "name",
  "level",
);

function hitPointsOf({ level, attributes = {}, abilities: { con = NaN } = {} }: Build): number | undefined {
  const { ancestryhp = NaN, classhp = NaN, bonushp = 0, bonushpPerLevel = 0 } = attributes;
  return ancestryhp + bonushp + level * (classhp + bonushpPerLevel + modifierOf(con)) || undefined;
}

function packOf({ equipment = [], weapons = [], armor = [] }: Build): PackItem[] {
  const gear = (items: Gear, category: string): PackItem[] =>
    items.map(({ name, qty = 1 }) => ({ name, count: qty, category }));
  const rest = equipment.map(([name, qty]) => ({ name: textOf(name) ?? "Item", qty: numberOf(qty) }));
  const all = [...gear(weapons, "Weapon"), ...gear(armor, "Armor"), ...gear(rest, "Equipment")];
  return all.filter(({ name }) => !/^(unarmored|fist)$/i.test(name));
}

const unwrapped = (json: unknown): unknown => (isRecord(json) && isRecord(json.build) ? json.build : json);

export const pathbuilder: Format = {
  id: "pathbuilder",
  recognises: ({ json }) => hasKey(unwrapped(json), "ancestry") && hasKey(unwrapped(json), "keyability", "actotal"),
  read(source) {
    const document = unwrapped(source.json);
    const build = validated<Build>(source, SHAPE, document, document === source.json ? "" : "/build");
    const { name, level, ancestry, background, attributes = {}, abilities, proficiencies = {} } = build;
    const properties = {
      ancestry,
      class: [build.class, build.dualClass].filter(Boolean).join(" / "),
      level,
      background,
      ac: build.acTotal?.acTotal,
      speed: attributes.speed && attributes.speed + (attributes.speedBonus ?? 0),
      hp: hitPointsOf(build),
      ...Object.fromEntries(ABILITIES.map((ability) => [ability, abilities?.[ability]])),
      skills: SKILLS.filter((skill) => proficiencies[skill]).map(capitalize),
    };
    return { sheets: [{ name, properties, pack: packOf(build) }] };
  },
};
