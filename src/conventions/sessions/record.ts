// Chooses the parts of one session's text that are its record of play, given the habits of its series.
import { unique } from "../../basics/collections";
import { wordsOf } from "../../text/fold";
import { mergeSpans, subtractSpans, type Span } from "../../text/spans";
import type { Habits } from "./habits";
import { isWithheldKind } from "./headings";
import type { Line } from "./lines";
import { hasText, withItemsBelow, type Part } from "./parts";
import { addVoices, leansToAccount, onlyAddresses, plainlyReports, readsAsAccount } from "./voice";

export interface Choice {
  parts: Part[];
  /** Whether they were found by their headings, and are not merely all that was left. */
  isHeaded: boolean;
}

/** A recap is of the session before if it points at that, or if this session's prep or its own account follows. */
function recapsThatLookBack(parts: readonly Part[], isMarked: boolean): Set<Part> {
  const pointing = new Set(
    parts.filter(({ cuts }) => cuts.some(({ role }) => role === "pointer")).map(({ main }) => main),
  );
  const isOfThisSession = (part: Part): boolean =>
    (part.kind === "account" && hasText(part)) ||
    (!isMarked && (part.kind === "prep" || part.kind === "account" || part.isPrep));
  const recaps = new Set<Part>();
  const following = new Set<Part["main"]>();
  for (const part of [...parts].reverse()) {
    const isFollowed = following.size > Number(following.has(part.main));
    if (part.kind === "recap" && (isFollowed || pointing.has(part.main))) recaps.add(part);
    if (isOfThisSession(part)) following.add(part.main);
  }
  return recaps;
}

/** "Recap for Wren", below the recap for all, is meant for one player. */
function isForOnePlayer({ under }: Part, { partyNames }: Habits): boolean {
  const namesPc = (title: string): boolean => {
    const words = wordsOf(title).split(" ");
    return words.some((word) => partyNames.has(word)) && words.some((word) => /^(recap|only|private)$/.test(word));
  };
  return under.some(({ title }) => namesPc(title));
}

const QUESTS = /^((open|active|current|our) )?(quests?|quest log|auftrage|quetes|misiones|missioni|missoes|zadania)$/;

/** Whether its tasks are the party's own: they follow an account of play, or stand under a heading such as "Quests". */
function listsErrands({ key, lines }: Part): boolean {
  const others = lines.filter(({ role, leaf }) => role === "text" && !leaf.task);
  if (!lines.some(({ leaf }) => leaf.task)) return false;
  return others.length === 0 ? QUESTS.test(key) : readsAsAccount(addVoices(others.map(({ voice }) => voice)));
}

/** The parts that are never the record, even of a note that is published whole. */
export function withheldParts(parts: readonly Part[], habits: Habits, isMarked: boolean): Set<Part> {
  const earlier = recapsThatLookBack(parts, isMarked);
  const withheld = parts.filter((part) => {
    if (habits.hiddenKeys.has(part.key)) return true;
    if (habits.shownKeys.has(part.key)) return false;
    if (isWithheldKind(part.kind) || earlier.has(part) || isForOnePlayer(part, habits)) return true;
    if (isMarked && listsErrands(part) && !parts.some(({ kind }) => kind === "prep")) return false;
    if (isMarked && onlyAddresses(part.voice)) return false;
    // In a plain log, a riddle that says "you" or a list of the party's own errands is no prep.
    const isVouchedFor = !habits.mixesPrep || (isMarked && part.kind !== undefined);
    const { planned, sentences } = part.voice;
    return part.isPlan && (!isVouchedFor || (planned >= 2 && planned >= sentences / 4));
  });
  return new Set(withheld);
}

export function chooseRecord(
  parts: readonly Part[],
  withheld: ReadonlySet<Part>,
  habits: Habits,
  isMarked: boolean,
): Choice {
  const open = parts.filter((part) => !withheld.has(part));
  const hasPrep = parts.some((part) => part.isPrep && withheld.has(part));
  const mixesPrep = habits.mixesPrep && !isMarked;
  const isGuarded = hasPrep || mixesPrep;
  const reports = ({ kind, wholeVoice }: Part): boolean =>
    hasPrep && mixesPrep && kind !== "notes" ? plainlyReports(wholeVoice) : readsAsAccount(wholeVoice);
  const isHeaded = ({ kind, key }: Part): boolean =>
    kind === "account" || kind === "recap" || habits.recordKeys.has(key) || habits.shownKeys.has(key);

  const headed = open.filter(isHeaded);
  if (headed.some(hasText) || habits.onlyUnderHeadings) {
    // What else a note holds may be backstory, so it joins the record only if it too tells what the party did.
    const joins = (part: Part): boolean => {
      if (isGuarded || habits.onlyUnderHeadings) return false;
      if (part.kind === "gains") return !isMarked;
      return part.kind === "notes" ? leansToAccount(part.voice) && part.voice.deeds > 0 : !part.main && reports(part);
    };
    return { parts: open.filter((part) => isHeaded(part) || joins(part)), isHeaded: true };
  }
  const rest = hasPrep ? open.filter((part) => (mixesPrep ? reports(part) : leansToAccount(part.voice))) : open;
  return { parts: rest, isHeaded: false };
}

/** `keepsTasks` leaves unticked tasks in, which in a GM's notes are mostly things to prepare. */
export function spansOf({ parts, isHeaded }: Choice, keepsTasks: boolean, asides: Span[]): Span[] {
  const tasksIn = ({ lines }: Part): Line[] =>
    keepsTasks ? [] : withItemsBelow(lines, ({ leaf }) => leaf.task === "open");
  const isFilled = (part: Part): boolean =>
    part.lines.filter(({ role }) => role !== "frame").length > tasksIn(part).length;
  const filled = parts.filter(isFilled);
  const headingsInUse = new Set(filled.flatMap(({ under }) => under));
  const kept = parts.filter((part) => {
    const own = part.under.at(-1);
    return isFilled(part) || (own ? headingsInUse.has(own) : part.lines.length + part.cuts.length === 0);
  });

  const [only, ...others] = unique(filled.map(({ main }) => main));
  // The page says "What happened" itself, so a record under one heading goes without it.
  const heading = isHeaded && only && others.length === 0 ? [{ start: only.start, end: only.contentStart }] : [];
  const cuts = mergeSpans([...heading, ...kept.flatMap(tasksIn), ...asides, ...kept.flatMap((part) => part.cuts)]);
  return mergeSpans(kept).flatMap((span) => subtractSpans(span, cuts));
}
