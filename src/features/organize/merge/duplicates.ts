// Finds notes that are about the same thing.
import { learnAudience, openness } from "../../../audience/questions";
import { addTo, groupBy, memo, unique } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import { hasType, storyNotes, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { linkedFrom } from "../../../campaign/read-ahead";
import { wordsOf } from "../../../text/fold";
import { pairsOneEditApart } from "../../../text/spelling";
import type { Proposal } from "../../../vault/draft";
import { nameKey } from "../names/forms";
import { compareProperties } from "./properties";

export interface Duplicates extends Pick<Proposal, "confidence" | "reason"> {
  notes: Entity[];
}

/** Only entities and untyped notes can be merged. Sessions and kills are counted, so two of them are never one. */
export function isMergeable(campaign: Campaign, entity: Entity): boolean {
  const isThing = hasType(campaign, entity, "entity") || !hasType(campaign, entity, "note");
  return isThing && entity.canon !== "SUPERSEDED" && !entity.note.problem;
}

const COPY = /\s*(\((\d+|copy|.*conflict.*)\)|\b(- )?copy( \d+)?)$|^copy of /i;
/** Obsidian names a copy "Name 1", but a GM may also number rooms that way. */
const NUMBERED = / \d$/;

export const isCopy = ({ note }: Entity): boolean => COPY.test(note.name) || NUMBERED.test(note.name);

const paragraphsOf = memo(
  ({ note }: Entity) =>
    new Set(
      note.body
        .split("\n")
        .filter((line) => /^[^#]*\p{L}/u.test(line) && !line.startsWith("#"))
        .map((line) => line.trim()),
    ),
);

/** The share of the shorter note's text that the other has too. */
function overlap(a: Entity, b: Entity): number {
  const [shorter, longer] = [a, b].map(paragraphsOf).sort((x, y) => x.size - y.size) as [Set<string>, Set<string>];
  const length = (lines: string[]): number => lines.join("").length;
  return length([...shorter].filter((line) => longer.has(line))) / (length([...shorter]) || 1);
}

type Likeness = "name" | "title" | "alias" | "spelling" | "text";

const REASONS: Record<Likeness, string> = {
  name: "They have the same name",
  title: "Their names differ only by a title or a number",
  alias: "The name of one is an alias of the other",
  spelling: "Their names differ by one letter",
  text: "Their text is nearly the same",
};

function areOneKind(campaign: Campaign, a: Entity, b: Entity): boolean {
  const isKind = (x: Entity, y: Entity): boolean => !hasType(campaign, y, "note") || hasType(campaign, x, y.type ?? "");
  return isKind(a, b) || isKind(b, a);
}

/** "Stane" may be "Captain Stane", but "Lady Stane" is not, and "Guard 1" is not "Guard 2". */
function isWithinName(part: Entity, whole: Entity): boolean {
  return ` ${wordsOf(whole.note.name)} `.includes(` ${wordsOf(part.note.name)} `);
}

function weigh(campaign: Campaign, a: Entity, b: Entity, likeness: Likeness): Duplicates | undefined {
  if (!areOneKind(campaign, a, b) || (likeness === "title" && !isWithinName(a, b) && !isWithinName(b, a)))
    return undefined;
  const { agreeing, differing } = compareProperties(a, b);
  const shared = overlap(a, b);
  const isBlank = [a, b].some((one) => paragraphsOf(one).size === 0 || one.canon === "STUB");
  const areThings = [a, b].every((one) => hasType(campaign, one, "entity"));
  const found = (confidence: Proposal["confidence"], more = ""): Duplicates => ({
    notes: [a, b],
    confidence,
    reason: `${REASONS[likeness]}${more}.`,
  });

  const disputes = differing.length > 0 ? `, but their ${differing.join(", ")} differs` : "";
  if (likeness === "text") return shared >= 0.8 ? found("possible", disputes) : undefined;
  if (shared >= 0.8)
    return found(likeness === "name" && !disputes ? "explicit" : "inferred", ` and much the same text${disputes}`);
  // Untyped notes need more than a similar name: every folder may have its own "Notes".
  if (!areThings && (likeness !== "name" || a.type === b.type)) return undefined;
  if (likeness === "name") return found(disputes || !areThings ? "possible" : "inferred", disputes);
  if (disputes) return likeness === "alias" ? found("possible", disputes) : undefined;
  if (agreeing.length >= 2) return found("inferred", `, and their ${agreeing.join(", ")} agree`);
  return found(isBlank && likeness !== "spelling" ? "inferred" : "possible");
}

/** If more notes than this share a name or a line, that is the GM's habit and no sign of duplicates. */
const MOST_ALIKE = 6;

async function candidates(notes: Entity[], pace: Pace): Promise<[Entity, Entity, Likeness][]> {
  const pairs: [Entity, Entity, Likeness][] = [];
  const pairUp = (groups: Map<string, Entity[]>, likeness: Likeness): void => {
    for (const [key, group] of groups) {
      if (!key || group.length > MOST_ALIKE) continue;
      for (const [index, a] of group.entries()) for (const b of group.slice(index + 1)) pairs.push([a, b, likeness]);
    }
  };
  const plainName = ({ note }: Entity): string => note.name.replace(COPY, "");
  pairUp(
    groupBy(notes, (one) => wordsOf(plainName(one)).replace(/^the /, "")),
    "name",
  );
  await pace();
  const byKey = groupBy(notes, (one) => nameKey(plainName(one).replace(NUMBERED, "")));
  pairUp(byKey, "title");
  const called = (key: string): Entity[] => byKey.get(key)?.slice(0, MOST_ALIKE) ?? [];
  for (const [one, other] of await pairsOneEditApart(byKey.keys(), 5, pace)) {
    for (const a of called(one)) for (const b of called(other)) pairs.push([a, b, "spelling"]);
  }

  const byLine = new Map<string, Entity[]>();
  for (const note of notes) {
    await pace();
    for (const other of note.aliases.map(nameKey).flatMap(called))
      if (other !== note) pairs.push([note, other, "alias"]);
    const longest = [...paragraphsOf(note)].filter((line) => line.length >= 80).sort((a, b) => b.length - a.length);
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
  const pairs = await flatMapPaced(await candidates(notes, pace), pace, (pair) => weigh(campaign, ...pair) ?? []);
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
      const alike = group.notes.filter((note) => areOneKind(campaign, note, typed ?? note));
      const free = bestToKeepFirst(
        campaign,
        incoming,
        alike.filter((note) => !keptAs.has(note)),
      );
      const kept = alike.map((note) => keptAs.get(note)).find(Boolean) ?? free[0];
      if (!kept || free.every((note) => note === kept)) return [];
      for (const note of free) keptAs.set(note, kept);
      return [{ ...group, notes: unique([kept, ...free]) }];
    }),
  );
}
