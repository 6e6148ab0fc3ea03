// The values that dnd5e's formulas refer to. Each is NaN where it cannot be told.
import { isRecord, sum } from "../../../basics/collections";
import { modifierOf } from "../../../campaign/stats/character-sheet";
import { wordsOf } from "../../../text/fold";
import { numberOf, textOf } from "../../../vault/values";
import { valueAt } from "../reading/foundry";
import { itemsOfType, stored, type Actor, type FoundryDocument } from "../reading/foundry-actor";
import { changed, changesTo } from "./effects";
import { evaluate } from "./formula";

export const levelsIn = (item: FoundryDocument): number => numberOf(stored(item, "levels")) ?? 0;

export function advancementsOf(item: FoundryDocument | undefined, type: string): unknown[] {
  const advancement = stored(item, "advancement");
  const steps: unknown[] = typeof advancement === "object" && advancement ? Object.values(advancement) : [];
  return steps.filter((step) => valueAt(step, "type") === type);
}

export function scoreOf(actor: Actor, ability: string): number {
  const path = `abilities.${ability}.value`;
  const read = (value: unknown): number => numberOf(value) ?? NaN;
  return changed(read(stored(actor, path)), changesTo(actor), path, read);
}

const identifierOf = (given: unknown, name: unknown): string =>
  textOf(given) ?? wordsOf(textOf(name) ?? "").replaceAll(" ", "-");

/** A value that grows with a class's level, such as a monk's speed. */
function scaleValue(item: FoundryDocument, identifier: string | undefined): number {
  const step = advancementsOf(item, "ScaleValue").find(
    (one) => identifierOf(valueAt(one, "configuration.identifier"), valueAt(one, "title")) === identifier,
  );
  const scale = valueAt(step, "configuration.scale");
  if (!isRecord(scale)) return NaN;
  const reached = Object.keys(scale).findLast((level) => Number(level) <= levelsIn(item));
  return reached === undefined ? 0 : (numberOf(valueAt(scale[reached], "value")) ?? NaN);
}

function referredValue(actor: Actor, path: string): number {
  const classes = itemsOfType(actor, "class");
  const level = sum(classes.map(levelsIn));
  const [group, name = "", part] = path.split(".");
  const own = classes.find((item) => identifierOf(stored(item, "identifier"), item.name) === name);
  if (path === "details.level") return level;
  if (path === "prof" || path === "attributes.prof") return Math.floor((level + 7) / 4);
  if (group === "abilities" && part === "value") return scoreOf(actor, name);
  if (group === "abilities" && part === "mod") return modifierOf(scoreOf(actor, name));
  if (own && group === "classes" && part === "levels") return levelsIn(own);
  return own && group === "scale" ? scaleValue(own, part) : NaN;
}

/** What a formula comes to. `known` holds further values that it may refer to. */
export function valueOf(actor: Actor, formula: unknown, known = new Map<string, number>()): number {
  return evaluate(textOf(formula) ?? "", (path) => known.get(path) ?? referredValue(actor, path));
}

/** The formula at a path, or `base` if there is none, with the actor's effects applied. */
export function effective(actor: Actor, path: string, base: unknown): number {
  const read = (formula: unknown): number => valueOf(actor, formula);
  return changed(read(textOf(stored(actor, path)) ?? base), changesTo(actor), path, read);
}

/** Whether an effect changes something below a path that is not among the keys that we know there. */
export function hasUnknownChange(actor: Actor, group: string, known: RegExp): boolean {
  return changesTo(actor).some(({ path }) => path.startsWith(`${group}.`) && !known.test(path.slice(group.length + 1)));
}
