// The figures that Foundry's dnd5e system works out when it opens a sheet, and so does not export. Each is derived by
// its rules, or left empty.
import { isRecord, sum } from "../../../basics/collections";
import { modifierOf } from "../../../campaign/stats/character-sheet";
import { flagOf, numberOf, textOf } from "../../../vault/values";
import { valueAt } from "./foundry";
import { FLAG, listOf, NUMBER, objectOf, TEXT } from "./json";

interface Change {
  key?: string;
  mode?: number;
  value?: unknown;
  priority?: number;
}

interface Effect {
  disabled?: boolean;
  transfer?: boolean;
  origin?: string;
  changes?: Change[];
}

export interface FoundryDocument {
  _id?: string;
  name: string;
  type: string;
  system?: object;
  /** In place of `system` before version 10. */
  data?: object;
  effects?: (Effect | string)[];
}

export interface Actor extends FoundryDocument {
  img?: string;
  items?: FoundryDocument[];
  _stats?: { systemId?: string; systemVersion?: string; modifiedTime?: string };
}

const CHANGE = objectOf({ key: TEXT, mode: NUMBER, value: {}, priority: NUMBER });
const EFFECT = objectOf({ disabled: FLAG, transfer: FLAG, origin: TEXT, changes: listOf(CHANGE) });
const DOCUMENT = {
  _id: TEXT,
  name: TEXT,
  type: TEXT,
  system: { type: "object" },
  data: { type: "object" },
  effects: listOf({ ...EFFECT, type: ["object", "string"] }),
};
export const ACTOR = objectOf(
  {
    ...DOCUMENT,
    img: TEXT,
    items: listOf(objectOf(DOCUMENT, "name", "type")),
    _stats: objectOf({ systemId: TEXT, systemVersion: TEXT, modifiedTime: TEXT }),
  },
  "name",
  "type",
);

export const stored = (document: FoundryDocument | undefined, path: string): unknown =>
  valueAt(document?.system ?? document?.data, path);

export const itemsOfType = ({ items = [] }: Actor, type: string): FoundryDocument[] =>
  items.filter((item) => item.type === type);

function isInUse(item: FoundryDocument | undefined): boolean {
  const attunement = stored(item, "attunement");
  const awaitsAttuning = numberOf(attunement) === 1 || (attunement === "required" && !flagOf(stored(item, "attuned")));
  return flagOf(stored(item, "equipped")) !== false && !awaitsAttuning;
}

/** Until dnd5e 3, an item's effects were copied to its owner. Since then they stay on the item. */
function changesTo(actor: Actor, path: string): Change[] {
  const { items = [], _stats } = actor;
  const effectsOf = ({ effects = [] }: FoundryDocument): Effect[] => effects.filter((one) => typeof one === "object");
  const own = effectsOf(actor).filter(({ origin }) => isInUse(items.find(({ _id }) => origin?.endsWith(`.${_id}`))));
  const lent = parseInt(_stats?.systemVersion ?? "") >= 3 ? items.filter(isInUse).flatMap(effectsOf) : [];
  const active = [...own, ...lent.filter(({ transfer }) => transfer)].filter(({ disabled }) => !disabled);
  const order = ({ priority, mode = 0 }: Change): number => priority ?? mode * 10;
  return active
    .flatMap(({ changes = [] }) => changes)
    .filter(({ key }) => key?.replace(/^(system|data)\./, "") === path)
    .sort((a, b) => order(a) - order(b));
}

/** By Foundry's numbers for them: multiply, add, downgrade, upgrade, override. */
const MODES: Record<number, (value: number, by: number) => number> = {
  1: (value, by) => value * by,
  2: (value, by) => value + by,
  3: Math.min,
  4: Math.max,
  5: (_, by) => by,
};

/** A stored number with the actor's effects applied. NaN if any of them is a formula. */
export function effective(actor: Actor, path: string, base = numberOf(stored(actor, path)) ?? NaN): number {
  const apply = (value: number, change: Change): number =>
    MODES[change.mode ?? 0]?.(value, numberOf(change.value) ?? NaN) ?? NaN;
  return changesTo(actor, path).reduce(apply, base);
}

const modifier = (actor: Actor, ability: string): number => modifierOf(effective(actor, `abilities.${ability}.value`));

function bonus(actor: Actor, path: string): number {
  return effective(actor, path, numberOf(textOf(stored(actor, path)) ?? 0) ?? NaN);
}

export function armourClassOf(actor: Actor): number {
  const calc = textOf(changesTo(actor, "attributes.ac.calc").at(-1)?.value ?? stored(actor, "attributes.ac.calc"));
  if (calc === undefined) return effective(actor, "attributes.ac.value");
  const flat = effective(actor, "attributes.ac.flat");
  if (calc === "flat") return flat;

  const kindOf = (item: FoundryDocument): string =>
    textOf(stored(item, "type.value") ?? stored(item, "armor.type")) ?? "";
  const worn = itemsOfType(actor, "equipment").filter((item) => flagOf(stored(item, "equipped")));
  const armour = worn.find((item) => ["light", "medium", "heavy"].includes(kindOf(item)));
  const shield = worn.find((item) => kindOf(item) === "shield");
  const protection = (item: FoundryDocument): number =>
    (numberOf(stored(item, "armor.value")) ?? NaN) +
    ((isInUse(item) && numberOf(stored(item, "armor.magicalBonus"))) || 0);

  const dex = modifier(actor, "dex");
  const dexInArmour =
    armour && kindOf(armour) === "heavy" ? 0 : Math.min(dex, numberOf(stored(armour, "armor.dex")) ?? dex);
  const bases: Record<string, number> = {
    natural: flat,
    default: (armour ? protection(armour) : 10) + dexInArmour,
    mage: 13 + dex,
    draconic: 13 + dex,
    unarmoredMonk: 10 + dex + modifier(actor, "wis"),
    unarmoredBarb: 10 + dex + modifier(actor, "con"),
  };
  return Number(bases[calc]) + (shield ? protection(shield) : 0) + bonus(actor, "attributes.ac.bonus");
}

/** What each level of a class added, before Constitution. */
function hitPointsByLevel(item: FoundryDocument): number[] {
  const die = Number(textOf(stored(item, "hd.denomination") ?? stored(item, "hitDice"))?.slice(1));
  const advancement = stored(item, "advancement");
  const steps: unknown[] = typeof advancement === "object" && advancement ? Object.values(advancement) : [];
  const taken = valueAt(
    steps.find((step) => valueAt(step, "type") === "HitPoints"),
    "value",
  );
  const fixed = new Map<unknown, number>([
    ["max", die],
    ["avg", die / 2 + 1],
  ]);
  return Array.from({ length: Math.min(numberOf(stored(item, "levels")) ?? 0, 100) }, (_, index) => {
    const choice = isRecord(taken) ? taken[index + 1] : undefined;
    return fixed.get(choice) ?? numberOf(choice) ?? NaN;
  });
}

export function hitPointsOf(actor: Actor): number {
  if (stored(actor, "attributes.hp.max") !== undefined) return effective(actor, "attributes.hp.max");
  const levels = itemsOfType(actor, "class").flatMap(hitPointsByLevel);
  const [constitution, perLevel] = [modifier(actor, "con"), bonus(actor, "attributes.hp.bonuses.level")];
  const gained = levels.map((points) => Math.max(1, points + constitution) + perLevel);
  return levels.length > 0 ? sum(gained) + bonus(actor, "attributes.hp.bonuses.overall") : NaN;
}
