// What a session left open, and whether any later session or plan takes it up.
import { addTo, groupBy, memo, unique } from "../../basics/collections";
import { replaceLinks } from "../../markdown/links";
import { FUNCTION_WORDS, TITLES } from "../../text/english";
import { wordsOf } from "../../text/fold";
import type { Campaign } from "../campaign";
import type { Entity } from "../entity";
import type { Claim } from "./claim";
import { plansOf, recordsOf } from "./reading/play";

/** Words of asking and promising say nothing of what a thread is about. */
const FRAMING =
  /^(promis|swear|swore|vow|agree|ask|beg|hire|owe|need|want|told|tell|say|party|todo|come|take|bring|find|make|give|get)/;
/** A word in more sessions than this share, such as a party member's name, marks no thread. */
const COMMON_SHARE = 0.25;

const stemOf = (word: string): string => word.replace(/(\w{4})(?:ing|ed|es|s|e)$/, "$1");

function stemsIn(text: string): string[] {
  const words = wordsOf(text).split(" ");
  return unique(words.filter((word) => word.length > 2 && !FUNCTION_WORDS.has(word) && !TITLES.has(word)).map(stemOf));
}

interface Passage {
  source: Entity;
  start: number;
}

const linesIn = memo(({ note, part }: Entity) => {
  const { start, end } = part ?? { start: note.bodyStart, end: note.text.length };
  return [...note.text.slice(start, end).matchAll(/.+/g)].map(({ 0: line, index }) => ({
    start: start + index,
    stems: stemsIn(replaceLinks(line, ({ target, label }) => `${target} ${label ?? ""}`)),
  }));
});

/** The lines of records and plans that have each stem. */
const passagesByStem = memo((campaign: Campaign): Map<string, Passage[]> => {
  const passages = new Map<string, Passage[]>();
  for (const source of [...recordsOf(campaign).keys(), ...plansOf(campaign)]) {
    for (const { start, stems } of linesIn(source)) {
      const passage = { source, start };
      for (const stem of stems) addTo(passages, stem, passage);
    }
  }
  return passages;
});

/**
 * Whether a later session or a plan names whom a thread is about, or has several of its rarer words in one line.
 * A thread with too few rare words cannot be followed, and counts as touched.
 */
export function isTouchedLater(campaign: Campaign, thread: Claim): boolean {
  const [records, index] = [recordsOf(campaign), passagesByStem(campaign)];
  const most = Math.max(2, records.size * COMMON_SHARE);
  const isRare = (stem: string): boolean => new Set(index.get(stem)?.map(({ source }) => source)).size <= most;
  const isLater = ({ source, start }: Passage): boolean =>
    source === thread.source
      ? start > (thread.span?.start ?? 0) && thread.value !== "task"
      : (records.get(source)?.number ?? Infinity) > (thread.session?.number ?? Infinity);
  const later = (stem: string): Passage[] => index.get(stem)?.filter(isLater) ?? [];

  const isThread = thread.attribute === "opens";
  const names = stemsIn((isThread ? thread.other : thread.subject)?.name ?? "").filter(isRare);
  const own = isThread ? stemsIn(thread.subject.name).filter((stem) => !FRAMING.test(stem) && isRare(stem)) : names;
  if (own.length < (isThread ? 2 : 1)) return true;
  if (names.flatMap(later).some(({ source }) => source !== thread.source)) return true;
  const hits = new Map<Passage, number>();
  for (const passage of own.flatMap(later)) hits.set(passage, (hits.get(passage) ?? 0) + 1);
  // Where whom it is about is never named again, it takes more than a few chance words.
  return [...hits.values()].some((count) => count >= Math.max(2, own.length / (names.length > 0 ? 2 : 3)));
}

/** A word in more sessions than this, such as "key", does not show that one particular key was found. */
const FEW_SESSIONS = 2;

/**
 * Whether another played session has, in one line, half the words of a name and at least two, or else its last word if
 * few sessions do. The aliases of its note count too.
 */
export function isToldInPlay(campaign: Campaign, { subject, session }: Claim): boolean {
  const [records, index] = [recordsOf(campaign), passagesByStem(campaign)];
  const told = (stem: string): Passage[] =>
    index.get(stem)?.filter(({ source }) => records.has(source) && records.get(source) !== session) ?? [];
  return [subject.name, ...(campaign.byPath.get(subject.key)?.aliases ?? [])].map(stemsIn).some((stems) => {
    const isTelling = (stem: string): boolean => {
      const sessions = new Set(told(stem).map(({ source }) => source)).size;
      return sessions > 0 && (sessions <= FEW_SESSIONS || stems.length === 1 || subject.kind === "person");
    };
    const lines = groupBy(stems.flatMap(told), (passage) => passage);
    return (
      stems.length === 0 ||
      (subject.kind === "thing" || (subject.link && !subject.kind) ? stems.slice(-1) : stems).some(isTelling) ||
      [...lines.values()].some(({ length }) => length >= Math.max(2, stems.length / 2))
    );
  });
}
