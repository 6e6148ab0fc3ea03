// Chooses the parts of one session's text that are its record of play, given the habits of its series.
import { unique } from "../../basics/collections";
import { wordsOf } from "../../text/fold";
import { mergeSpans, subtractSpans, type Span } from "../../text/spans";
import { isWithheldKind } from "./headings";
import { hasText, voiceOfParts, withItemsBelow, type Part } from "./parts";
import { leansToAccount, plainlyReports, readsAsAccount, readsAsPlan } from "./voice";

/** How a series as a whole is kept. */
export interface Habits {
  /** Whether its notes often hold prep, so that text under no telling heading is not to be trusted. */
  mixesPrep: boolean;
  /** The keys of the headings under which it keeps its record, other than those that say so by their words. */
  recordKeys: ReadonlySet<string>;
  /** The keys of the headings that the GM chose to show, whatever their text, and to hide. */
  shownKeys: ReadonlySet<string>;
  hiddenKeys: ReadonlySet<string>;
  /** Whether the GM said that nothing outside the record's own headings may show. */
  onlyUnderHeadings: boolean;
  partyNames: ReadonlySet<string>;
}

export interface Choice {
  parts: Part[];
  /** Whether they were found by their headings, and are not merely all that was left. */
  isHeaded: boolean;
}

/** A part with few sentences is judged with the others under its heading. */
function isPlan(part: Part, parts: readonly Part[]): boolean {
  const isLongEnough = part.voice.sentences >= 3 || !part.main;
  return readsAsPlan(isLongEnough ? part.voice : voiceOfParts(parts.filter(({ main }) => main === part.main)));
}

/** Whether a part was made ready before play. A plain to-do list is that if it comes before the account. */
export function isPrep(part: Part, parts: readonly Part[]): boolean {
  if (!hasText(part)) return false;
  if (part.kind !== "later") return part.kind === "prep" || (!isWithheldKind(part.kind) && isPlan(part, parts));
  return (
    /^to ?dos?$/.test(part.key) &&
    !parts.some((other) => other.start < part.start && !isWithheldKind(other.kind) && other.voice.deeds > 0)
  );
}

/** A recap is of the session before if it points at that, or if this session's prep or its own account follows. */
function looksBack(part: Part, parts: readonly Part[], isMarked: boolean): boolean {
  if (part.kind !== "recap") return false;
  if (parts.some(({ main, cuts }) => main === part.main && cuts.some(({ role }) => role === "pointer"))) return true;
  const later = parts.filter(({ start, main }) => start > part.start && main !== part.main);
  if (later.some((other) => other.kind === "account" && hasText(other))) return true;
  return !isMarked && later.some((other) => other.kind === "prep" || other.kind === "account" || isPrep(other, parts));
}

/** "Recap for Wren", below the recap for all, is meant for one player. */
function isForOnePlayer({ under }: Part, { partyNames }: Habits): boolean {
  const namesPc = (title: string): boolean => {
    const words = wordsOf(title).split(" ");
    return words.some((word) => partyNames.has(word)) && words.some((word) => /^(recap|only|private)$/.test(word));
  };
  return under.some(({ title }) => namesPc(title));
}

/** The parts that are never the record, even of a note that is published whole. */
export function withheldParts(parts: readonly Part[], habits: Habits, isMarked: boolean): Part[] {
  return parts.filter((part) => {
    if (habits.hiddenKeys.has(part.key)) return true;
    if (habits.shownKeys.has(part.key)) return false;
    if (isWithheldKind(part.kind) || looksBack(part, parts, isMarked) || isForOnePlayer(part, habits)) return true;
    // In a plain log, a riddle that says "you" or a list of the party's own errands is no prep.
    const isVouchedFor = !habits.mixesPrep || (isMarked && part.kind !== undefined);
    const { planned, sentences } = part.voice;
    return isPlan(part, parts) && (!isVouchedFor || (planned >= 2 && planned >= sentences / 4));
  });
}

export function chooseRecord(parts: readonly Part[], withheld: readonly Part[], habits: Habits): Choice {
  const open = parts.filter((part) => !withheld.includes(part));
  const hasPrep = parts.some((part) => isPrep(part, parts) && withheld.includes(part));
  const isGuarded = hasPrep || habits.mixesPrep;
  const reports = (part: Part): boolean => {
    const voice = voiceOfParts(open.filter(({ main }) => main === part.main));
    return hasPrep && habits.mixesPrep && part.kind !== "notes" ? plainlyReports(voice) : readsAsAccount(voice);
  };
  const isHeaded = ({ kind, key }: Part): boolean =>
    kind === "account" || kind === "recap" || habits.recordKeys.has(key) || habits.shownKeys.has(key);

  const headed = open.filter(isHeaded);
  if (headed.some(hasText) || habits.onlyUnderHeadings) {
    // What else a note holds may be backstory, so it joins the record only if it too tells what the party did.
    const joins = (part: Part): boolean =>
      !isGuarded && !habits.onlyUnderHeadings && (part.kind === "notes" || !part.main) && reports(part);
    return { parts: open.filter((part) => isHeaded(part) || joins(part)), isHeaded: true };
  }
  const rest = hasPrep ? open.filter((part) => (habits.mixesPrep ? reports(part) : leansToAccount(part.voice))) : open;
  return { parts: rest, isHeaded: false };
}

/** Whether a summary in a note that also holds prep was written after play, and is not the outline of that prep. */
export function followsPlay({ parts: chosen }: Choice, parts: readonly Part[], habits: Habits): boolean {
  const voice = voiceOfParts(chosen);
  const lastPrep = parts.findLast((part) => !chosen.includes(part) && part.kind !== "later" && isPrep(part, parts));
  const comesLast = chosen.some((part) => hasText(part) && part.start > (lastPrep?.start ?? -1));
  if (readsAsAccount(voice)) return true;
  const isSummary = chosen.some(
    (part) => hasText(part) && (part.kind === "account" || habits.recordKeys.has(part.key)),
  );
  return leansToAccount(voice) && comesLast && (isSummary || !lastPrep || voice.deeds > 0);
}

/** `keepsTasks` leaves unticked tasks in, which in a GM's notes are mostly things to prepare. */
export function spansOf({ parts, isHeaded }: Choice, keepsTasks: boolean): Span[] {
  const filled = parts.filter(({ lines }) => lines.some(({ role }) => role !== "frame"));
  const headingsInUse = new Set(filled.flatMap(({ under }) => under));
  const kept = parts.filter((part) => {
    const own = part.under.at(-1);
    return filled.includes(part) || (own ? headingsInUse.has(own) : part.lines.length + part.cuts.length === 0);
  });

  const [only, ...others] = unique(filled.map(({ main }) => main));
  // The page says "What happened" itself, so a record under one heading goes without it.
  const heading = isHeaded && only && others.length === 0 ? [{ start: only.start, end: only.contentStart }] : [];
  const tasks = keepsTasks
    ? []
    : kept.flatMap(({ lines }) => withItemsBelow(lines, ({ leaf }) => leaf.task === "open"));
  const cuts = mergeSpans([...heading, ...tasks, ...kept.flatMap((part) => part.cuts)]);
  return mergeSpans(kept).flatMap((span) => subtractSpans(span, cuts));
}
