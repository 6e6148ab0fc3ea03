import { flatMapPaced } from "../../../basics/paced";
import { ABILITIES, classProperties, SKILLS, spaced } from "../../../campaign/stats/character-sheet";
import type { PackItem } from "../../../campaign/stats/records";
import { capitalize } from "../../../text/phrasing";
import { flagOf, numberOf, textOf } from "../../../vault/values";
import type { Properties } from "../../../vault/yaml";
import { figuresOf, isTooNew } from "../dnd5e/figures";
import type { Format, CharacterSheet } from "../export";
import { readTime } from "../reading/dates";
import { documentsIn } from "../reading/foundry";
import { ACTOR, itemsOfType, sourceOf, stored, type Actor, type FoundryDocument } from "../reading/foundry-actor";
import { hasKey, validated } from "../reading/json";

const CARRIED = ["weapon", "equipment", "consumable", "tool", "loot", "backpack", "container"];
const CARRIED_IN_PATHFINDER = ["weapon", "armor", "shield", "equipment", "consumable", "ammo", "treasure", "backpack"];

/** Old versions store a race or background as text, and new ones as the id of an item. */
function detailOf(actor: Actor, type: string): string | undefined {
  const written = textOf(stored(actor, `details.${type}`));
  const items = itemsOfType(actor, type);
  const item = items.find(({ _id }) => _id === written);
  if (item) return item.name;
  const isId = /^(?=.*(\d|[a-z][A-Z]))[A-Za-z\d]{16}$/.test(written ?? "");
  return (isId ? undefined : written) ?? (items.length === 1 ? items[0]?.name : undefined);
}

function toItem(item: FoundryDocument): PackItem {
  const isKnown = flagOf(stored(item, "identified")) !== false;
  const rarity = textOf(stored(item, "rarity"));
  return {
    name: isKnown ? item.name : (textOf(stored(item, "unidentified.name")) ?? "Unidentified item"),
    count: numberOf(stored(item, "quantity")) ?? 1,
    weight: numberOf(stored(item, "weight.value") ?? stored(item, "weight")),
    category: capitalize(item.type),
    rarity: isKnown && rarity ? spaced(rarity).toLowerCase() : undefined,
  };
}

function propertiesOf(actor: Actor): Properties {
  const classes = itemsOfType(actor, "class");
  const subclasses = [
    ...itemsOfType(actor, "subclass").map(({ name }) => name),
    ...classes.flatMap((item) => textOf(stored(item, "subclass")) ?? []),
  ];
  const isTrained = (path: string): boolean => (numberOf(stored(actor, path)) ?? 0) >= 1;
  return {
    race: detailOf(actor, "race"),
    ...classProperties(classes.map((item) => ({ name: item.name, levels: numberOf(stored(item, "levels")) ?? 0 }))),
    subclass: subclasses.join(" / "),
    background: detailOf(actor, "background"),
    ...figuresOf(actor),
    saves: ABILITIES.filter((ability) => isTrained(`abilities.${ability}.proficient`)).map(capitalize),
    skills: Object.entries(SKILLS).flatMap(([key, name]) => (isTrained(`skills.${key}.value`) ? name : [])),
  };
}

type Contents = Pick<CharacterSheet, "properties" | "pack" | "gaps">;

function dndContents(actor: Actor): Contents {
  const properties = propertiesOf(actor);
  const fields = ["ac", "speed", "hp", ...ABILITIES].filter((field) => properties[field] === undefined);
  const reason = isTooNew(actor)
    ? "it is from a newer Foundry or dnd5e than Campaign Vault knows"
    : "it lacks a value, or has an effect or formula that Campaign Vault does not understand";
  const pack = (actor.items ?? []).filter(({ type }) => CARRIED.includes(type)).map(toItem);
  // A sheet with no class has only been begun.
  return { properties, pack, gaps: properties.level ? { fields, reason } : undefined };
}

function toPathfinderItem(item: FoundryDocument): PackItem {
  const isKnown = stored(item, "identification.status") !== "unidentified";
  return {
    name: isKnown ? item.name : (textOf(stored(item, "identification.unidentified.name")) ?? "Unidentified item"),
    count: numberOf(stored(item, "quantity.value") ?? stored(item, "quantity")) ?? 1,
    category: capitalize(item.type),
    rarity: isKnown ? textOf(stored(item, "traits.rarity")) : undefined,
  };
}

/** Pathfinder's figures come from the rule elements of many items, which only Foundry can run. */
function pathfinderContents(actor: Actor): Contents {
  const nameOf = (type: string): string =>
    itemsOfType(actor, type)
      .map(({ name }) => name)
      .join(" / ");
  return {
    properties: {
      ancestry: nameOf("ancestry"),
      class: nameOf("class"),
      level: numberOf(stored(actor, "details.level.value")),
      background: nameOf("background"),
    },
    pack: (actor.items ?? []).filter(({ type }) => CARRIED_IN_PATHFINDER.includes(type)).map(toPathfinderItem),
    gaps: {
      fields: ["level", "ac", "speed", "hp"],
      reason: "Foundry leaves that out of a Pathfinder export. Pathbuilder's has it",
    },
  };
}

/** Each game system keeps other things under the same keys. */
function contentsOf(actor: Actor): Contents {
  const { system } = sourceOf(actor);
  if (system === "dnd5e") return dndContents(actor);
  if (system === "pf2e" || system === "sf2e") return pathfinderContents(actor);
  return { properties: {}, gaps: { fields: ["class"], reason: `only the name is read from a sheet of ${system}` } };
}

function toSheet(actor: Actor): CharacterSheet {
  const { _id, name, img, _stats = {} } = actor;
  const changedAt = readTime(_stats.modifiedTime ?? "");
  return { key: _id && `foundry:${_id}`, name, image: img, changedAt, ...contentsOf(actor) };
}

export const foundryActors: Format = {
  id: "foundry-actors",
  recognises: (source) =>
    documentsIn(source).some(
      ({ document }) => hasKey(document, "system", "data") && hasKey(document, "items", "prototypetoken", "token"),
    ),
  async read(source) {
    const actors = await flatMapPaced(documentsIn(source), source.pace, ({ document, place }) =>
      validated<Actor>(source, ACTOR, document, place),
    );
    const sheets = actors.filter(({ type }) => type === "character").map(toSheet);
    const creatures = actors
      .filter(({ type }) => type === "npc")
      .map((npc) => ({
        name: npc.name,
        kind: textOf(stored(npc, "details.type.value") ?? stored(npc, "details.type")),
        cr: textOf(stored(npc, "details.cr")),
      }));
    const changes = sheets.flatMap(({ changedAt }) => changedAt ?? []).sort();
    return { sheets, creatures, exportedAt: changes.at(-1) };
  },
};
