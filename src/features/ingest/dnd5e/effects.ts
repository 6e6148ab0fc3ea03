// The active effects on an actor, as changes in one shape for every version of Foundry.
import { isRecord, memo } from "../../../basics/collections";
import { textsOf } from "../../../vault/values";
import { valueAt } from "../reading/foundry";
import { isInUse, sourceOf, type Actor, type Effect, type FoundryDocument } from "../reading/foundry-actor";

export interface Change {
  /** Without "system.", and as the newest dnd5e spells it. */
  path: string;
  /** "custom" stands for all that a module, a condition or a later phase decides. */
  type: string;
  value: unknown;
  priority: number;
}

/** In the order of Foundry's numbers for them, which is also the order in which they apply. */
const TYPES = ["custom", "multiply", "add", "downgrade", "upgrade", "override"];
const OPERATIONS = new Map<string, (value: number, by: number) => number>([
  ["multiply", (value, by) => value * by],
  ["add", (value, by) => value + by],
  ["subtract", (value, by) => value - by],
  ["downgrade", Math.min],
  ["upgrade", Math.max],
  ["override", (_, by) => by],
]);

function isConditional(conditions: unknown): boolean {
  if (typeof conditions === "string") return !/^[\s{}[\]]*$/.test(conditions);
  return (Array.isArray(conditions) || isRecord(conditions)) && Object.keys(conditions).length > 0;
}

function changesIn(effects: Effect[]): Change[] {
  const changes = effects.flatMap(({ changes: older = [], system = {} }) =>
    (system.changes ?? older).map(({ key = "", mode = 0, type = TYPES[mode] ?? "custom", value, ...rest }) => {
      const isPlain =
        (rest.phase ?? "initial") === "initial" && ![system.conditions, rest.conditions].some(isConditional);
      return {
        path: key.replace(/^(system|data)\./, "").replace(/\.movement\.(walk|speed)$/, ".movement.speeds.walk"),
        type: isPlain ? type : "custom",
        value,
        priority: rest.priority ?? TYPES.indexOf(type === "subtract" ? "add" : type) * 10,
      };
    }),
  );
  return changes.sort((a, b) => a.priority - b.priority);
}

/** A rider is only a pattern, which an enchantment copies when it is applied. */
function activeEffects({ effects = [], flags }: FoundryDocument): Effect[] {
  const riders = textsOf(valueAt(flags, "dnd5e.riders.effect"));
  return effects
    .filter((effect) => typeof effect === "object")
    .filter(({ _id = "", disabled, duration }) => !disabled && !duration?.expired && !riders.includes(_id));
}

/** Until dnd5e 3, an item's effects were copied to its owner. Since then they stay on the item. */
export const changesTo = memo((actor: Actor): Change[] => {
  const { items = [] } = actor;
  const { version, core } = sourceOf(actor);
  const own = activeEffects(actor).filter(({ origin }) =>
    isInUse(items.find(({ _id }) => origin?.endsWith(`.${_id}`))),
  );
  const lent = version >= 3 || core >= 12 ? items.filter(isInUse).flatMap(activeEffects) : [];
  return changesIn([...own, ...lent.filter(({ transfer, type }) => transfer && type !== "enchantment")]);
});

/** What the enchantments that have been applied to an item change in it. */
export function enchantmentsOf(item: FoundryDocument): Change[] {
  const isApplied = ({ origin }: Effect): boolean => origin !== undefined && !origin.endsWith(`.${item._id}`);
  return changesIn(activeEffects(item).filter((effect) => effect.type === "enchantment" && isApplied(effect)));
}

/** A number with the changes to its path applied. NaN if one of them is not understood. */
export function changed(base: number, changes: Change[], path: string, read: (value: unknown) => number): number {
  return changes
    .filter((change) => change.path === path)
    .reduce((value, change) => OPERATIONS.get(change.type)?.(value, read(change.value)) ?? NaN, base);
}
