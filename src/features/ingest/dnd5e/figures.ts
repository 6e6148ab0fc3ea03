// The figures that Foundry's dnd5e system works out when it opens a sheet, and so does not export. Each is derived by
// its rules, or left undefined. Passing conditions, such as exhaustion, cover or a heavy load, are left out.
import { isRecord, sum } from "../../../basics/collections";
import { ABILITIES, modifierOf } from "../../../campaign/stats/character-sheet";
import { numberOf, textOf } from "../../../vault/values";
import { valueAt } from "../reading/foundry";
import { itemsOfType, sourceOf, stored, type Actor, type FoundryDocument } from "../reading/foundry-actor";
import { armourClassOf, armourOn } from "./armour-class";
import { advancementsOf, effective, hasUnknownChange, levelsIn, scoreOf } from "./values";

/** A later version may keep a figure, or an effect on it, where we would not look. */
const NEWEST = { core: 14, dnd5e: 6 };
const MOVEMENT = "attributes.movement";
const MOVEMENT_KEYS = /^(speeds\.\w+|bonus|multiplier|fly|swim|climb|burrow|jump|hover|units|special|ignored\w+)$/;
const HP = "attributes.hp";
const SLOWED_BY_ARMOUR = 10;

/** What each level of a class added, before Constitution. */
function hitPointsByLevel(item: FoundryDocument): number[] {
  const die = Number(textOf(stored(item, "hd.denomination") ?? stored(item, "hitDice"))?.slice(1));
  const taken = valueAt(advancementsOf(item, "HitPoints")[0], "value");
  const fixed = new Map<unknown, number>([
    ["max", die],
    ["avg", die / 2 + 1],
  ]);
  return Array.from({ length: Math.min(levelsIn(item), 100) }, (_, index) => {
    const choice = isRecord(taken) ? taken[index + 1] : undefined;
    return fixed.get(choice) ?? numberOf(choice) ?? NaN;
  });
}

function hitPointsOf(actor: Actor): number {
  if (stored(actor, `${HP}.max`) !== undefined) return effective(actor, `${HP}.max`, "");
  const levels = itemsOfType(actor, "class").flatMap(hitPointsByLevel);
  if (levels.length === 0 || hasUnknownChange(actor, HP, /^(bonuses\.(level|overall)|temp|tempmax|value|dt)$/))
    return NaN;
  const [constitution, perLevel] = [modifierOf(scoreOf(actor, "con")), effective(actor, `${HP}.bonuses.level`, 0)];
  const gained = levels.map((points) => Math.max(1, points + constitution) + perLevel);
  return Math.floor(sum(gained) + effective(actor, `${HP}.bonuses.overall`, 0));
}

/** From dnd5e 6, armour that is too heavy for its wearer slows them, unless a trait says otherwise. */
function armourPenalty(actor: Actor): number {
  const isTooHeavy = (numberOf(stored(armourOn(actor), "strength")) ?? 0) > scoreOf(actor, "str");
  if (!(sourceOf(actor).version >= 6) || !isTooHeavy) return 0;
  const mayBeExempt = JSON.stringify(actor).includes("ignoreArmorSpeedReduction");
  return mayBeExempt || (stored(actor, `${MOVEMENT}.units`) ?? "ft") !== "ft" ? NaN : SLOWED_BY_ARMOUR;
}

function speedOf(actor: Actor): number {
  if (hasUnknownChange(actor, MOVEMENT, MOVEMENT_KEYS)) return NaN;
  const [species] = itemsOfType(actor, "race");
  const base =
    stored(actor, `${MOVEMENT}.walk`) || stored(species, "movement.speeds.walk") || stored(species, "movement.walk");
  const walk = effective(actor, `${MOVEMENT}.speeds.walk`, base) - armourPenalty(actor);
  if (walk <= 0) return NaN;
  return (walk + effective(actor, `${MOVEMENT}.bonus`, 0)) * effective(actor, `${MOVEMENT}.multiplier`, 1);
}

export function isTooNew(actor: Actor): boolean {
  const { core, version } = sourceOf(actor);
  return core > NEWEST.core || version > NEWEST.dnd5e;
}

export function figuresOf(actor: Actor): Record<string, number | undefined> {
  const figures: [string, number][] = [
    ["ac", armourClassOf(actor)],
    ["speed", speedOf(actor)],
    ["hp", hitPointsOf(actor)],
    ...ABILITIES.map((ability): [string, number] => [ability, scoreOf(actor, ability)]),
  ];
  return Object.fromEntries(figures.map(([key, value]) => [key, value > 0 && !isTooNew(actor) ? value : undefined]));
}
