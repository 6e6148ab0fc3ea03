// The names that players must tell apart.
import { addTo, cached, groupBy, memo } from "../../../basics/collections";
import { hasType, type Campaign } from "../../../campaign/campaign";
import { castOf, isPersonsNote } from "../../../campaign/claims/cast";
import { notesWhere } from "../../../campaign/claims/reading/caches";
import { linkedIn, wordsIn } from "../../../campaign/claims/reading/fields";
import { auditedNotes, notesOfType } from "../../../campaign/claims/reading/notes";
import { plansOf, recordsOf } from "../../../campaign/claims/reading/play";
import { relatedIn } from "../../../campaign/claims/relationships";
import { isUntypedName } from "../../../campaign/claims/subjects";
import type { Entity } from "../../../campaign/entity";
import { untilNamesChange } from "../../../campaign/name-cache";
import { withoutTitles } from "../../../text/english";
import { wordsOf } from "../../../text/fold";
import { fieldOf, keyOf } from "../../../vault/values";
import { rename, supersede } from "../fixes";
import type { Fault } from "../rule";

export interface Name {
  path: string;
  /** "character", "location", "faction", "item" or "untyped". An untyped note of one word is set beside the people. */
  kind: string;
  /** Its folded words, without titles. */
  key: string;
}

export type Pair = [Name, Name];

const KINDS = ["character", "location", "faction", "item"];
/** Words that mark a note about someone, such as "Maud notes", whose title is no second name. */
const NOT_A_NAME = /\b(notes?|story|sheet|readme|overview|index|template|untitled)\b/;
const SERIAL =
  /\d|(^| )([ivx]+|[a-z]|(north|south)?(east|west)?(ern)?|upper|lower|inner|outer|first|second|third|fourth|fifth|jr|sr)( |$)/;

function keyOfName(name: string, kind: string): string {
  return wordsOf(kind === "character" ? withoutTitles(name) : name).replace(/^the /, "");
}

export const namesOf = untilNamesChange((campaign): Name[] =>
  [
    ...KINDS.flatMap((kind) => notesOfType(campaign, kind).map((entity) => ({ entity, kind }))),
    ...auditedNotes(campaign)
      .filter(isUntypedName)
      .map((entity) => ({ entity, kind: entity.name.includes(" ") ? "untyped" : "character" })),
  ]
    .map(({ entity: { name, path }, kind }) => ({ path, kind, key: keyOfName(name, kind) }))
    .filter(({ key }) => key !== "" && !NOT_A_NAME.test(key)),
);

/** Whether two names differ only as members of a series do: "Guard 1" and "Guard 2", "East Gate" and "West Gate". */
export function areSerial(a: string, b: string): boolean {
  const [these, those] = [a.split(" "), b.split(" ")];
  const differing = [
    ...these.filter((word) => !those.includes(word)),
    ...those.filter((word) => !these.includes(word)),
  ];
  return differing.length > 0 && differing.every((word) => SERIAL.test(word));
}

const KIN =
  /parent|child|sibling|spouse|\bkin|father|mother|brother|sister|twin|married|wife|husband|cousin|daughter|\bson\b|uncle|aunt|nephew|niece|relative|family|ancestor|descend|heir/;

const FAMILY_KEYS = ["family", "house", "clan"];
const kinFields = ({ note }: Entity): string[] => Object.keys(note.data).filter((field) => KIN.test(keyOf(field)));

const withKin = notesWhere(
  (campaign, entity) =>
    hasType(campaign, entity, "character") &&
    (kinFields(entity).length > 0 || fieldOf(entity.note.data, ...FAMILY_KEYS) !== undefined),
);

/** Gives a representative of each person's family, which is the same for all of its members. */
const familiesOf = memo((campaign: Campaign): ((entity: Entity) => Entity | string) => {
  const heads = new Map<Entity | string, Entity | string>();
  const headOf = (member: Entity | string): Entity | string => {
    let head = member;
    for (let next = heads.get(head); next; next = heads.get(head)) head = next;
    return head;
  };
  const isKinship = cached((type) => campaign.schema.relationships.get(type)?.kin || KIN.test(type.replace(/_/g, " ")));
  const join = (a: Entity, b: Entity | string): void =>
    void (headOf(a) !== headOf(b) && heads.set(headOf(a), headOf(b)));
  for (const { subject, value: type, other } of relatedIn(campaign)) {
    const [from, to] = [campaign.byPath.get(subject.key), campaign.byPath.get(other.key)];
    const isFamily = type === "member_of" && /^house |family|clan/i.test(other.name);
    if (from && to && (isFamily || isKinship(type))) join(from, to);
  }
  for (const person of withKin(campaign)) {
    for (const relative of linkedIn(campaign, person, ...kinFields(person))) join(person, relative);
    if (fieldOf(person.note.data, ...FAMILY_KEYS)) join(person, wordsIn(person, ...FAMILY_KEYS));
  }
  return headOf;
});

function saysKin(entity: Entity, other: Entity): boolean {
  const { body } = entity.note;
  const at = body.indexOf(other.note.name);
  return (
    at !== -1 &&
    KIN.test(wordsOf(body.slice(Math.max(0, at - 40), at + other.note.name.length + 30).replace(other.note.name, "")))
  );
}

export function areKin(campaign: Campaign, a: Entity, b: Entity): boolean {
  const familyOf = familiesOf(campaign);
  return familyOf(a) === familyOf(b) || saysKin(a, b) || saysKin(b, a);
}

/** The sessions, plans and scenes that each note is in, by its path. */
export const scenesWithEach = memo((campaign: Campaign): Map<string, Entity[]> => {
  const scenes = new Map<string, Entity[]>();
  for (const scene of new Set([...recordsOf(campaign).keys(), ...plansOf(campaign)])) {
    for (const { subject } of castOf(campaign, scene))
      if (scenes.get(subject.key)?.at(-1) !== scene) addTo(scenes, subject.key, scene);
  }
  return scenes;
});

export function sharedScene(campaign: Campaign, a: { path: string }, b: { path: string }): Entity | undefined {
  const scenes = scenesWithEach(campaign);
  return scenes.get(a.path)?.find((scene) => scenes.get(b.path)?.includes(scene));
}

/** In a larger cast, some given names are bound to be alike. */
const SMALL_CAST = 150;

const peopleByPath = untilNamesChange(
  (campaign) =>
    new Map(namesOf(campaign).flatMap((name) => (name.kind === "character" ? [[name.path, name] as const] : []))),
);

/** The groups within which first names and surnames are compared: the whole of a small cast, or else each scene's. */
function castsOf(campaign: Campaign): Name[][] {
  const people = peopleByPath(campaign);
  if (people.size <= SMALL_CAST) return [[...people.values()]];
  const casts = new Map<Entity, Name[]>();
  for (const [path, scenes] of scenesWithEach(campaign)) {
    const name = people.get(path);
    if (name) for (const scene of scenes) addTo(casts, scene, name);
  }
  return [...casts.values()];
}

const castsByKey = memo(
  (campaign: Campaign) =>
    new Map(castsOf(campaign).map((people) => [people.map(({ path }) => path).join("\n"), people])),
);

/** Compares the names within each group, and gives one list. A group that has not changed is not compared again. */
export function acrossCasts<V>(compare: (people: Name[], campaign: Campaign) => V[]): (campaign: Campaign) => V[] {
  const keptFor = untilNamesChange(() => new Map<string, V[]>());
  return (campaign) =>
    [...castsByKey(campaign)].flatMap(([key, people]) => {
      const values = keptFor(campaign).get(key) ?? compare(people, campaign);
      keptFor(campaign).set(key, values);
      return values;
    });
}

export const givenName = ({ key }: Name): string => key.split(" ", 1)[0] ?? "";

/** The pairs of names that have the same key. Names with an empty one are left out. */
export function pairsAlike(names: readonly Name[], keyOf: (name: Name) => string): Pair[] {
  const groups = groupBy(names, keyOf);
  groups.delete("");
  // In a small group every pair counts. In a large one each is set beside its neighbours, to stay linear.
  return [...groups.values()]
    .filter((group) => group.length > 1)
    .flatMap((group) =>
      group.flatMap((name, index) => group.slice(index + 1, index + 6).map((other): Pair => [name, other])),
    );
}

const isMeantAlike = memo(([a, b]: Pair) => a.key === b.key || areSerial(a.key, b.key));

/** The finding for two names that players could mix up, unless the likeness is meant. */
export function likenessFault(campaign: Campaign, pair: Pair, likeness: string, whole: boolean): Fault[] {
  const [a, b] = pair
    .map(({ path }) => path)
    .sort()
    .map((path) => campaign.byPath.get(path));
  if (!a || !b || isMeantAlike(pair)) return [];
  if ([a, b].some((one) => one.type === null && !isPersonsNote(campaign, one))) return [];
  if (hasType(campaign, a, "character") && areKin(campaign, a, b)) return [];
  const scene = sharedScene(campaign, a, b);
  const gravity = Number(whole) + Number(scene !== undefined);
  return [
    {
      subject: `${a.path} ${b.path}`,
      cause: `names ${a.path} ${b.path}`,
      severity: (["info", "warning", "critical"] as const)[gravity] ?? "info",
      title: `${a.name} and ${b.name} ${likeness}`,
      detail: scene && `Both are in ${scene.name}.`,
      evidence: [{ path: b.path }, { path: a.path }, ...(scene ? [{ path: scene.path }] : [])],
      fixes: [rename(b), rename(a), ...(whole ? [supersede(b, a), supersede(a, b)] : [])],
    },
  ];
}
