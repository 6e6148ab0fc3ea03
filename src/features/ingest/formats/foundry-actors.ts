import { flatMapPaced } from "../../../basics/paced";
import { ABILITIES, classProperties, SKILLS, spaced } from "../../../campaign/stats/character-sheet";
import type { PackItem } from "../../../campaign/stats/records";
import { capitalize } from "../../../text/phrasing";
import { flagOf, numberOf, textOf } from "../../../vault/values";
import type { Properties } from "../../../vault/yaml";
import type { Format, CharacterSheet } from "../export";
import { readTime } from "../reading/dates";
import { documentsIn } from "../reading/foundry";
import {
  ACTOR,
  armourClassOf,
  effective,
  hitPointsOf,
  itemsOfType,
  stored,
  type Actor,
  type FoundryDocument,
} from "../reading/foundry-actor";
import { hasKey, validated } from "../reading/json";

const CARRIED = ["weapon", "equipment", "consumable", "tool", "loot", "backpack", "container"];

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
  const walk = stored(actor, "attributes.movement.walk") ?? stored(itemsOfType(actor, "race")[0], "movement.walk");
  const isTrained = (path: string): boolean => (numberOf(stored(actor, path)) ?? 0) >= 1;
  const score = (ability: string): number | undefined => effective(actor, `abilities.${ability}.value`) || undefined;
  return {
    race: detailOf(actor, "race"),
    ...classProperties(classes.map((item) => ({ name: item.name, levels: numberOf(stored(item, "levels")) ?? 0 }))),
    subclass: subclasses.join(" / "),
    background: detailOf(actor, "background"),
    ac: armourClassOf(actor) || undefined,
    speed: effective(actor, "attributes.movement.walk", numberOf(walk) ?? NaN) || undefined,
    hp: hitPointsOf(actor) || undefined,
    ...Object.fromEntries(ABILITIES.map((ability) => [ability, score(ability)])),
    saves: ABILITIES.filter((ability) => isTrained(`abilities.${ability}.proficient`)).map(capitalize),
    skills: Object.entries(SKILLS).flatMap(([key, name]) => (isTrained(`skills.${key}.value`) ? name : [])),
  };
}

function toSheet(actor: Actor): CharacterSheet {
  const { _id, name, img, items = [], _stats = {} } = actor;
  // Another game system keeps other things under the same keys.
  const isDnd = (_stats.systemId ?? "dnd5e") === "dnd5e";
  return {
    key: _id && `foundry:${_id}`,
    name,
    image: img,
    changedAt: readTime(_stats.modifiedTime ?? ""),
    properties: isDnd ? propertiesOf(actor) : {},
    pack: isDnd ? items.filter(({ type }) => CARRIED.includes(type)).map(toItem) : undefined,
  };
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
