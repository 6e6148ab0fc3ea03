import { isRecord, sum } from "../../../basics/collections";
import { ABILITIES, ABILITY_NAMES, classProperties, modifierOf, SKILLS } from "../../../campaign/stats/character-sheet";
import type { PackItem } from "../../../campaign/stats/records";
import { capitalize } from "../../../text/phrasing";
import { keyOf } from "../../../vault/values";
import type { Format, NameInExport } from "../export";
import { readTime } from "../reading/dates";
import { FLAG, hasKey, KEYWORD, listOf, mapOf, NUMBER, objectOf, TEXT, validated } from "../reading/json";

type Scores = { id: number; value?: number }[];
type Named = { name?: string };

interface Modifier {
  type?: string;
  subType?: string;
  value?: number;
  componentId?: number;
  availableToMulticlass?: boolean;
}

type Part = { componentId?: number; definition?: { id?: number } };
type Features = { classFeatures?: { id?: number }[] };

interface Class {
  level: number;
  isStartingClass?: boolean;
  definition: { name: string } & Features;
  subclassDefinition?: Named & Features;
  classFeatures?: Part[];
}

interface Item {
  quantity?: number;
  equipped?: boolean;
  isAttuned?: boolean;
  definition: Named & {
    id?: number;
    weight?: number;
    bundleSize?: number;
    filterType?: string;
    rarity?: string;
    canAttune?: boolean;
  };
}

interface Character {
  id?: string;
  name: string;
  username?: string;
  dateModified?: string;
  baseHitPoints?: number;
  bonusHitPoints?: number;
  overrideHitPoints?: number;
  stats: Scores;
  bonusStats?: Scores;
  overrideStats?: Scores;
  race?: { fullName?: string; weightSpeeds?: { normal?: { walk?: number } } };
  background?: { definition?: Named; customBackground?: Named };
  classes: Class[];
  /** What was chosen for a feature, which `componentId` names. */
  options?: { class?: Part[] };
  modifiers?: Record<string, Modifier[]>;
  inventory?: Item[];
  customSpeeds?: unknown[];
  campaign?: { dmUsername?: string; characters?: { username?: string }[] };
}

const NAMED = objectOf({ name: TEXT });
const SCORES = listOf(objectOf({ id: NUMBER, value: NUMBER }, "id"));
const PARTS = listOf(objectOf({ componentId: NUMBER, definition: objectOf({ id: NUMBER }) }));
const WITH_FEATURES = { name: TEXT, classFeatures: listOf(objectOf({ id: NUMBER })) };
const CLASS = objectOf(
  {
    level: NUMBER,
    isStartingClass: FLAG,
    definition: objectOf(WITH_FEATURES, "name"),
    subclassDefinition: objectOf(WITH_FEATURES),
    classFeatures: PARTS,
  },
  "level",
  "definition",
);
const DEFINITION = objectOf({
  id: NUMBER,
  name: TEXT,
  weight: NUMBER,
  bundleSize: NUMBER,
  filterType: TEXT,
  rarity: TEXT,
  canAttune: FLAG,
});
const SHAPE = objectOf(
  {
    id: TEXT,
    name: TEXT,
    username: TEXT,
    dateModified: TEXT,
    baseHitPoints: NUMBER,
    bonusHitPoints: NUMBER,
    overrideHitPoints: NUMBER,
    stats: SCORES,
    bonusStats: SCORES,
    overrideStats: SCORES,
    race: objectOf({ fullName: TEXT, weightSpeeds: objectOf({ normal: objectOf({ walk: NUMBER }) }) }),
    background: objectOf({ definition: NAMED, customBackground: NAMED }),
    classes: listOf(CLASS),
    options: objectOf({ class: PARTS }),
    modifiers: mapOf(
      listOf(
        objectOf({ type: KEYWORD, subType: KEYWORD, value: NUMBER, componentId: NUMBER, availableToMulticlass: FLAG }),
      ),
    ),
    inventory: listOf(
      objectOf({ quantity: NUMBER, equipped: FLAG, isAttuned: FLAG, definition: DEFINITION }, "definition"),
    ),
    customSpeeds: listOf({}),
    campaign: objectOf({ dmUsername: TEXT, characters: listOf(objectOf({ username: TEXT })) }),
  },
  "name",
  "stats",
  "classes",
);

/** The class that has the feature from which one of the classes' modifiers comes. */
function classBehind({ classes, options }: Character, { componentId }: Modifier): Class | undefined {
  const feature = options?.class?.find(({ definition }) => definition?.id === componentId)?.componentId ?? componentId;
  const has = ({ classFeatures = [], definition, subclassDefinition }: Class): boolean =>
    [classFeatures.map((own) => own.definition), definition.classFeatures, subclassDefinition?.classFeatures]
      .flat()
      .some((own) => own?.id !== undefined && own.id === feature);
  return classes.length === 1 ? classes[0] : classes.find(has);
}

/** An item's modifiers are listed whether or not it is in use, and a second class's as if it were the first. */
function activeModifiers(character: Character): Modifier[] {
  const { modifiers = {}, inventory = [] } = character;
  const isOfFirstClassOnly = (one: Modifier): boolean =>
    one.availableToMulticlass === false && classBehind(character, one)?.isStartingClass === false;
  const idle = inventory.filter(
    ({ equipped, isAttuned, definition }) => !equipped || (definition.canAttune && !isAttuned),
  );
  const isIdle = ({ componentId }: Modifier): boolean => idle.some(({ definition }) => definition.id === componentId);
  return Object.entries(modifiers).flatMap(([from, list]) =>
    list.filter((one) => !(from === "item" && isIdle(one)) && !(from === "class" && isOfFirstClassOnly(one))),
  );
}

function valuesOf(modifiers: Modifier[], type: string, subType: string): number[] {
  return modifiers.filter((one) => one.type === type && one.subType === subType).map(({ value = 0 }) => value);
}

function scoreOf(character: Character, modifiers: Modifier[], index: number): number | undefined {
  const among = (scores?: Scores): number | undefined => scores?.find(({ id }) => id === index + 1)?.value;
  const [base, override] = [among(character.stats), among(character.overrideStats)];
  if (override || base === undefined) return override;
  const subType = `${ABILITY_NAMES[index]}-score`;
  const raised = base + (among(character.bonusStats) ?? 0) + sum(valuesOf(modifiers, "bonus", subType));
  return Math.max(raised, ...valuesOf(modifiers, "set", subType));
}

function hitPointsOf(
  character: Character,
  modifiers: Modifier[],
  level = 0,
  constitution?: number,
): number | undefined {
  const { baseHitPoints, bonusHitPoints = 0, overrideHitPoints } = character;
  if (overrideHitPoints || baseHitPoints === undefined || constitution === undefined) return overrideHitPoints;
  // A class's bonus counts for that class's levels alone.
  const levelsFor = (one: Modifier): number =>
    character.modifiers?.class?.includes(one) ? (classBehind(character, one)?.level ?? NaN) : level;
  const bonuses = modifiers
    .filter(({ type, subType }) => type === "bonus" && subType === "hit-points-per-level")
    .map((one) => (one.value ?? 0) * levelsFor(one));
  return baseHitPoints + bonusHitPoints + modifierOf(constitution) * level + sum(bonuses) || undefined;
}

function speedOf({ race, inventory = [], customSpeeds = [] }: Character, modifiers: Modifier[]): number | undefined {
  const walk = race?.weightSpeeds?.normal?.walk;
  if (!walk || customSpeeds.length > 0) return undefined;
  const isArmoured = inventory.some(({ equipped, definition }) => equipped && definition.filterType === "Armor");
  const bonuses = ["speed", "speed-walking", ...(isArmoured ? [] : ["unarmored-movement"])];
  const base = Math.max(walk, ...valuesOf(modifiers, "set", "innate-speed-walking"));
  return base + sum(bonuses.flatMap((subType) => valuesOf(modifiers, "bonus", subType)));
}

function toItem({ quantity = 1, definition }: Item): PackItem {
  const { name = "Item", weight, bundleSize, filterType, rarity } = definition;
  const each = weight === undefined ? undefined : weight / (bundleSize || 1);
  return { name, count: quantity, weight: each, category: filterType, rarity: rarity?.toLowerCase() };
}

function usernamesIn({ campaign = {} }: Character): NameInExport[] {
  const names = [campaign.dmUsername, ...(campaign.characters ?? []).map(({ username }) => username)];
  return names.flatMap((name) => (name ? { name } : []));
}

/** The place of the character in the file: bare, or wrapped as the site's service or its older export gives it. */
function wrapperOf(json: unknown): string | undefined {
  return ["data", "character"].find((key) => isRecord(json) && isRecord(json[key]));
}

const unwrapped = (json: unknown, key = wrapperOf(json)): unknown => (key && isRecord(json) ? json[key] : json);

export const dndBeyond: Format = {
  id: "dnd-beyond",
  recognises: ({ json }) =>
    hasKey(unwrapped(json), "basehitpoints", "overridestats") || (hasKey(json, "success") && hasKey(json, "data")),
  read(source) {
    const wrapper = wrapperOf(source.json);
    const character = validated<Character>(source, SHAPE, unwrapped(source.json), wrapper && `/${wrapper}`);
    const { id, name, username, race, background, classes, inventory } = character;
    const modifiers = activeModifiers(character);
    const scores = ABILITIES.map((_, index) => scoreOf(character, modifiers, index));
    const classed = classProperties(classes.map(({ level, definition }) => ({ name: definition.name, levels: level })));
    const trained = modifiers.filter(({ type }) => type === "proficiency" || type === "expertise");
    const isTrained = (what: string): boolean => trained.some(({ subType = "" }) => keyOf(subType) === keyOf(what));
    const properties = {
      race: race?.fullName,
      ...classed,
      subclass: classes.flatMap(({ subclassDefinition }) => subclassDefinition?.name ?? []).join(" / "),
      background: background?.definition?.name ?? background?.customBackground?.name,
      speed: speedOf(character, modifiers),
      hp: hitPointsOf(character, modifiers, classed.level, scores[ABILITIES.indexOf("con")]),
      ...Object.fromEntries(ABILITIES.map((ability, index) => [ability, scores[index]])),
      saves: ABILITIES.filter((_, index) => isTrained(`${ABILITY_NAMES[index]}-saving-throws`)).map(capitalize),
      skills: Object.values(SKILLS).filter(isTrained),
    };
    const gaps = {
      fields: classed.level ? ["hp", "speed", ...ABILITIES] : [],
      reason: "it lacks a value, or has a custom one",
    };
    const sheet = {
      key: id && `dnd-beyond:${id}`,
      name,
      player: username,
      properties,
      gaps,
      pack: inventory?.map(toItem),
    };
    return { sheets: [sheet], people: usernamesIn(character), exportedAt: readTime(character.dateModified ?? "") };
  },
};
