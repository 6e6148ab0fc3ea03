// Finds notes that are about the same thing.
import { learnAudience, openness } from "../../../audience/questions";
import { addTo, groupBy, unique } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import { hasType, storyNotes, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { linkedFrom } from "../../../campaign/read-ahead";
import { wordsOf } from "../../../text/fold";
import { pairsOneEditApart } from "../../../text/spelling";
import { nameKey } from "../names/forms";
import {
  areOneKind,
  isCopy,
  isEmptyNote,
  isWithinName,
  NUMBERED,
  plainName,
  weigh,
  type Duplicates,
  type Likeness,
} from "./likeness";
import { ownLinesOf, type OwnLines } from "./own-lines";

/** Only entities and untyped notes can be merged. Sessions and kills are counted, so two of them are never one. */
export function isMergeable(campaign: Campaign, entity: Entity): boolean {
  const isThing = hasType(campaign, entity, "entity") || !hasType(campaign, entity, "note");
  return isThing && entity.canon !== "SUPERSEDED" && !entity.note.problem;
}

/** If more notes than this share a name or a line, that is the GM's habit and no sign of duplicates. */
const MOST_ALIKE = 6;

/** Beside both "Captain Stane" and "Lady Stane", a plain "Stane" could be either. */
function mayAllBeOne(group: Entity[]): boolean {
  return group.length <= MOST_ALIKE && group.every((a) => group.every((b) => isWithinName(plainName(a), plainName(b))));
}

type Pair = [Entity, Entity, Likeness];

/** An empty "Odo" beside "Odo Venn", if no other person has that word in their name. */
function emptyFirstNames(campaign: Campaign, notes: Entity[]): Pair[] {
  const byWord = new Map<string, Entity[]>();
  for (const one of notes) {
    if (isEmptyNote(one) || !hasType(campaign, one, "character")) continue;
    for (const word of unique(nameKey(one.name).split(" "))) addTo(byWord, word, one);
  }
  return notes.filter(isEmptyNote).flatMap((empty): Pair[] => {
    const name = wordsOf(empty.name);
    const [only, second] = byWord.get(name) ?? [];
    return only && !second && nameKey(only.name).startsWith(`${name} `) ? [[only, empty, "first name"]] : [];
  });
}

async function candidates(notes: Entity[], linesOf: OwnLines, pace: Pace): Promise<Pair[]> {
  const pairs: Pair[] = [];
  const pairUp = (groups: Map<string, Entity[]>, likeness: Likeness): void => {
    for (const [key, group] of groups) {
      if (!key || group.length > MOST_ALIKE) continue;
      for (const [index, a] of group.entries()) for (const b of group.slice(index + 1)) pairs.push([a, b, likeness]);
    }
  };
  pairUp(
    groupBy(notes, (one) => wordsOf(plainName(one)).replace(/^the |^untitled$/, "")),
    "name",
  );
  await pace();
  const byKey = groupBy(notes, (one) => nameKey(plainName(one).replace(NUMBERED, "")).replace(/^untitled$/, ""));
  const unambiguous = (group: Entity[]): boolean => mayAllBeOne(group.filter((one) => !NUMBERED.test(plainName(one))));
  pairUp(new Map([...byKey].filter(([, group]) => unambiguous(group))), "title");
  const called = (key: string): Entity[] => byKey.get(key)?.slice(0, MOST_ALIKE) ?? [];
  for (const [one, other] of await pairsOneEditApart(byKey.keys(), 5, pace)) {
    for (const a of called(one)) for (const b of called(other)) pairs.push([a, b, "spelling"]);
  }

  const byLine = new Map<string, Entity[]>();
  for (const note of notes) {
    await pace();
    for (const alias of note.aliases) {
      const others = called(nameKey(alias)).filter((other) => other !== note && isWithinName(alias, plainName(other)));
      if (mayAllBeOne(others)) for (const other of others) pairs.push([note, other, "alias"]);
    }
    const longest = [...linesOf(note)].filter((line) => line.length >= 80).sort((a, b) => b.length - a.length);
    for (const line of longest.slice(0, 2)) addTo(byLine, line, note);
  }
  pairUp(byLine, "text");
  return pairs;
}

/** The note to keep comes first: the one that players know, that the plugin tracks, and that most notes link. */
function bestToKeepFirst(campaign: Campaign, incoming: Map<Entity, Entity[]>, notes: Entity[]): Entity[] {
  const claims = (entity: Entity): number[] => [
    openness(campaign, entity),
    Number(entity.id !== undefined),
    Number(!isCopy(entity)),
    Number(entity.type !== null && entity.canon !== "STUB"),
    incoming.get(entity)?.length ?? 0,
    entity.note.text.length,
  ];
  const lead = (a: number[], b: number[]): number => b.map((claim, i) => claim - (a[i] ?? 0)).find(Boolean) ?? 0;
  return [...notes].sort((a, b) => lead(claims(a), claims(b)));
}

/** Pairs that share a note, as one group. */
function cluster(pairs: Duplicates[]): Duplicates[] {
  const groups = new Map<Entity, Duplicates>();
  for (const pair of pairs) {
    const [group = pair, other] = unique(pair.notes.flatMap((note) => groups.get(note) ?? []));
    group.notes = unique([...group.notes, ...pair.notes, ...(other?.notes ?? [])]);
    for (const note of group.notes) groups.set(note, group);
  }
  return unique(groups.values());
}

/**
 * Groups of duplicates, the surest first, each with the note to keep first. No note is both kept and merged away, so
 * any of them can be applied without the others.
 */
export async function findDuplicates(campaign: Campaign, pace: Pace): Promise<Duplicates[]> {
  const notes = storyNotes(campaign).filter((entity) => isMergeable(campaign, entity));
  const linesOf = await ownLinesOf(notes, pace);
  const alike = [...(await candidates(notes, linesOf, pace)), ...emptyFirstNames(campaign, notes)];
  const pairs = await flatMapPaced(alike, pace, (pair) => weigh(campaign, linesOf, ...pair) ?? []);
  if (pairs.length === 0) return [];
  await learnAudience(campaign, pace);
  const linked = await flatMapPaced(storyNotes(campaign), pace, (from) =>
    unique(linkedFrom(campaign, from)).filter((to) => to !== from),
  );
  const incoming = groupBy(linked, (to) => to);
  const keptAs = new Map<Entity, Entity>();
  return ["explicit", "inferred", "possible"].flatMap((confidence) =>
    cluster(pairs.filter((pair) => pair.confidence === confidence)).flatMap((group) => {
      // An untyped note may resemble both a person and a place.
      const typed = group.notes.find((note) => hasType(campaign, note, "note"));
      const oneKind = group.notes.filter((note) => areOneKind(campaign, note, typed ?? note));
      const free = bestToKeepFirst(
        campaign,
        incoming,
        oneKind.filter((note) => !keptAs.has(note)),
      );
      const kept = oneKind.map((note) => keptAs.get(note)).find(Boolean) ?? free[0];
      if (!kept || free.every((note) => note === kept)) return [];
      for (const note of free) keptAs.set(note, kept);
      return [{ ...group, notes: unique([kept, ...free]) }];
    }),
  );
}
