// Until dnd5e 5 a character has one way of working out AC. From 6 they have several, and the best that applies counts.
import { isRecord } from "../../../basics/collections";
import { ABILITIES, modifierOf } from "../../../campaign/stats/character-sheet";
import { flagOf, numberOf, textOf, textsOf } from "../../../vault/values";
import { isInUse, itemsOfType, stored, type Actor, type FoundryDocument } from "../reading/foundry-actor";
import { changed, changesTo, enchantmentsOf, type Change } from "./effects";
import { effective, hasUnknownChange, scoreOf, valueOf } from "./values";

interface Calculation {
  formula?: unknown;
  /** Whether it needs armour, or needs none. */
  armored?: unknown;
  shielded?: unknown;
}

const AC = "attributes.ac";
const KNOWN_KEYS = /^(calcs?|formulas?|flat|bonus|min|override|armor|cover)$/;
const IN_ARMOUR = "@attributes.ac.armor + @attributes.ac.dex";
const unarmoured = (formula: string, shielded?: false): Calculation => ({ formula, armored: false, shielded });
const CALCULATIONS = new Map<string, Calculation>([
  ["natural", { formula: "@attributes.ac.flat" }],
  ["default", { formula: IN_ARMOUR }],
  ["armored", { formula: IN_ARMOUR, armored: true }],
  ["unarmored", unarmoured("10 + @abilities.dex.mod")],
  ["mage", unarmoured("13 + @abilities.dex.mod")],
  ["draconic", unarmoured("13 + @abilities.dex.mod")],
  ["unarmoredBarb", unarmoured("10 + @abilities.dex.mod + @abilities.con.mod")],
  ["unarmoredMonk", unarmoured("10 + @abilities.dex.mod + @abilities.wis.mod", false)],
  ["unarmoredBard", unarmoured("10 + @abilities.dex.mod + @abilities.cha.mod", false)],
]);

const kindOf = (item?: FoundryDocument): string =>
  textOf(stored(item, "type.value") ?? stored(item, "armor.type")) ?? "";

function worn(actor: Actor, ...kinds: string[]): FoundryDocument | undefined {
  return itemsOfType(actor, "equipment").find(
    (item) => flagOf(stored(item, "equipped")) && kinds.includes(kindOf(item)),
  );
}

export const armourOn = (actor: Actor): FoundryDocument | undefined => worn(actor, "light", "medium", "heavy");

function protectionOf(item: FoundryDocument): number {
  const read = (value: unknown): number => numberOf(value) ?? NaN;
  const enchanted = (path: string, fallback?: number): number =>
    changed(read(textOf(stored(item, path)) ?? fallback), enchantmentsOf(item), path, read);
  return enchanted("armor.value") + (isInUse(item) ? enchanted("armor.magicalBonus", 0) : 0);
}

const changesOf = (actor: Actor, key: string): Change[] =>
  changesTo(actor).filter(({ path }) => path === `${AC}.${key}`);
const setting = (actor: Actor, key: string): string | undefined =>
  textOf(changesOf(actor, key).at(-1)?.value ?? stored(actor, `${AC}.${key}`));

/** One that is not understood has no formula, and so makes the AC unknown. */
function calculationsOf(actor: Actor, hasArmour: boolean, hasShield: boolean): Calculation[] {
  const calc = setting(actor, "calc");
  const chosen = calc === "custom" ? { formula: setting(actor, "formula") } : (CALCULATIONS.get(calc ?? "") ?? {});
  const [names, formulas] = [stored(actor, `${AC}.calcs`), stored(actor, `${AC}.formulas`)];
  if (names === undefined) return [chosen];
  const added = (key: string): unknown[] =>
    changesOf(actor, key).map(({ type, value }) => (type === "add" ? value : {}));
  const all = [
    ...(calc === undefined ? [] : [chosen]),
    ...[...textsOf(names), ...added("calcs")].flat().map((name) => CALCULATIONS.get(textOf(name) ?? "") ?? {}),
    ...[formulas ?? [], added("formulas")].flat().map((one): Calculation => (isRecord(one) ? one : { formula: one })),
  ];
  return all.filter(
    ({ formula, armored, shielded }) => formula !== "" && armored !== !hasArmour && shielded !== !hasShield,
  );
}

export function armourClassOf(actor: Actor): number {
  const calc = setting(actor, "calc");
  if (calc === undefined && stored(actor, `${AC}.calcs`) === undefined) return effective(actor, `${AC}.value`, "");
  const isConditional = ["calc", "formula"].some((key) => changesOf(actor, key).some(({ type }) => type === "custom"));
  if (isConditional || hasUnknownChange(actor, AC, KNOWN_KEYS)) return NaN;
  if (setting(actor, "override") !== undefined) return effective(actor, `${AC}.override`, 0);
  const flat = effective(actor, `${AC}.flat`, "");
  if (calc === "flat") return flat;

  const [armour, shield] = [armourOn(actor), worn(actor, "shield")];
  const clamped = (ability: string): number =>
    kindOf(armour) === "heavy"
      ? 0
      : Math.min(modifierOf(scoreOf(actor, ability)), numberOf(stored(armour, "armor.dex")) ?? Infinity);
  const known = new Map([
    [`${AC}.flat`, flat],
    [`${AC}.armor`, armour ? protectionOf(armour) : effective(actor, `${AC}.armor`, 10)],
    [`${AC}.dex`, clamped("dex")],
    ...ABILITIES.map((ability): [string, number] => [`${AC}.clamped.${ability}`, clamped(ability)]),
  ]);
  const bases = calculationsOf(actor, !!armour, !!shield).map(({ formula }) => valueOf(actor, formula, known));
  const base = bases.length > 0 ? Math.max(...bases) : flat;
  const total = base + (shield ? protectionOf(shield) : 0) + effective(actor, `${AC}.bonus`, 0);
  return Math.max(total, effective(actor, `${AC}.min`, 0));
}
