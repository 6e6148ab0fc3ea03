// Judges the notes of one series together: each clear note by itself, and the unclear ones by the company they keep.
import { groupBy, unique } from "../../basics/collections";
import { mergeSpans, type Span } from "../../text/spans";
import { compareText } from "../../text/strings";
import { dateOrderIn, readRealDate } from "../real-dates";
import type { SeriesRule } from "../rules";
import type { Entry } from "./entries";
import { headingKey, isWithheldKind } from "./headings";
import { markOfPlay, writtenDate } from "./marks";
import { hasText, voiceOfParts, type Part } from "./parts";
import { chooseRecord, followsPlay, isPrep, spansOf, withheldParts, type Choice, type Habits } from "./record";
import { leansToAccount, plainlyReports, readsAsAccount, readsAsPlan } from "./voice";

export interface DividedEntry extends Entry {
  parts: Part[];
}

export interface Verdict {
  /** `blank` has nothing of its own in it. `unsure` stays hidden until the GM has answered for its series. */
  is: "record" | "prep" | "blank" | "unsure";
  /** It completes "because …". */
  reason: string;
  /** Whether the note's own properties settled it. */
  isMarked?: boolean;
}

/** One session's note or heading, judged. */
export interface Night extends DividedEntry {
  /** When it was played, as YYYY-MM-DD. */
  date?: string;
  verdict: Verdict;
  choice: Choice;
  /** What players may read of it if it was played. Secrets are still in it. */
  record: Span[];
  /** What stays hidden even if the note is published whole. */
  withheld: Span[];
}

export interface Circumstances {
  today: string;
  rule?: SeriesRule;
  /** A reason outside its text to take the series for a record, such as the name of its folder. */
  support?: string;
  partyNames: ReadonlySet<string>;
}

function dateText({ note, heading, parts }: DividedEntry): string {
  if (heading) return heading.title;
  const opening = note.blocks.sections[0]?.title ?? "";
  const named = [writtenDate(note), note.name, parts.length > 0 ? opening : undefined];
  return named.find((text) => readRealDate(text, "day first") !== undefined) ?? "";
}

/** One date such as 25/12 tells how all the dates of a series are written. */
function datesOf(entries: readonly DividedEntry[]): (string | undefined)[] {
  const texts = entries.map(dateText);
  const [order, conflicting] = unique(texts.flatMap((text) => dateOrderIn(text) ?? []));
  // `date: 1492-06-01` is the game's.
  return texts
    .map((text) => readRealDate(text, conflicting ? undefined : order))
    .map((date) => (date && date >= "1970" ? date : undefined));
}

const holdsPrep = ({ parts }: DividedEntry): boolean => parts.some((part) => isPrep(part, parts));

/** A heading that most notes share is the record's if its text reports, or if it is the other half of a prep heading. */
function findRecordKeys(entries: readonly DividedEntry[]): string[] {
  const slots = groupBy(
    entries.flatMap(({ parts }) => parts.filter(({ main }) => main)),
    ({ key }) => key,
  );
  const isUsual = (key: string): boolean =>
    entries.filter(({ parts }) => parts.some((part) => part.key === key)).length * 2 >= entries.length;
  const usual = [...slots].filter(([key]) => key !== "" && isUsual(key));
  const hasPrepHeading = entries.some(({ parts }) => parts.some(({ kind }) => kind === "prep"));
  const hasSummaries = usual.some(
    ([, parts]) => parts[0]?.kind === "account" && parts.filter(hasText).length * 2 >= entries.length,
  );
  if (!hasPrepHeading || hasSummaries) return [];

  return usual.flatMap(([key, parts]) => {
    const [kind, voice] = [parts[0]?.kind, voiceOfParts(parts)];
    const isNotes = kind === "notes" && leansToAccount(voice) && voice.deeds > 0;
    return isNotes || (!kind && entries.length > 2 && plainlyReports(voice)) ? key : [];
  });
}

function habitsOf(entries: readonly DividedEntry[], { rule, partyNames }: Circumstances): Habits {
  const written = entries.filter(({ parts }) => parts.some(hasText));
  return {
    mixesPrep: written.filter(holdsPrep).length * 4 > written.length,
    recordKeys: new Set(findRecordKeys(entries)),
    shownKeys: new Set(rule?.show?.map(headingKey)),
    hiddenKeys: new Set(rule?.hide?.map(headingKey)),
    onlyUnderHeadings: rule?.is === "mixed",
    partyNames,
  };
}

const PLANS: Verdict = { is: "prep", reason: "it reads as a plan, and not as what happened" };
const UNCLEAR: Verdict = { is: "unsure", reason: "its text does not show whether it is a plan or what happened" };

const NOT_YET: Verdict = { is: "prep", reason: "it holds prep, and nothing that the party did" };
const AMONG_PLANS: Verdict = { is: "prep", reason: "it is one of a series of plans" };
const UNDATED: Verdict = { is: "unsure", reason: "it has no date, unlike the sessions beside it" };

/** What a note's own text shows. */
function ownVerdict({ parts, name }: DividedEntry, choice: Choice, withheld: Part[], habits: Habits): Verdict {
  if (!parts.some(hasText)) return { is: "blank", reason: "nothing has been written in it yet" };
  const voice = voiceOfParts(choice.parts);
  const hasPrep = withheld.some((part) => isPrep(part, parts));
  if (!choice.parts.some(hasText)) {
    if (hasPrep || habits.onlyUnderHeadings) return { is: "prep", reason: "it holds prep, and no account of play" };
    const isOnlyAsides = parts.filter(hasText).every((part) => withheld.includes(part));
    return isOnlyAsides ? { is: "blank", reason: "it holds no account of play" } : UNCLEAR;
  }
  // A session zero is mostly the table's agreements.
  if (name.number === 0 && !readsAsAccount(voice)) return { is: "blank", reason: "it holds no account of play" };
  if (choice.isHeaded) {
    const heading = choice.parts.find(hasText)?.main?.title ?? "";
    const isChosen = choice.parts.some((part) => hasText(part) && habits.shownKeys.has(part.key));
    const holds =
      isChosen || followsPlay(choice, parts, habits) || !(hasPrep || habits.mixesPrep || readsAsPlan(voice));
    return holds ? { is: "record", reason: `it tells what happened under "${heading}"` } : hasPrep ? PLANS : UNCLEAR;
  }
  const whole = voiceOfParts(parts.filter(({ kind }) => !isWithheldKind(kind)));
  // A plan often opens with a paragraph on the session before, so what follows the prep counts for more.
  const followsPrep = choice.parts.some(
    (part) => hasText(part) && parts.some((other) => other.start < part.start && isPrep(other, parts)),
  );
  const isWholeAccount = readsAsAccount(voice) && readsAsAccount(whole);
  if (isWholeAccount || (followsPrep && voice.sentences > 3 && plainlyReports(voice)))
    return { is: "record", reason: "it tells what happened" };
  return (hasPrep && habits.mixesPrep) || readsAsPlan(whole) ? PLANS : UNCLEAR;
}

/** Whether a note is hidden only because of the notes beside it. */
export const isSettledBySeries = ({ verdict }: Night): boolean => verdict === AMONG_PLANS;

function inOrder(nights: Night[]): Night[] {
  return nights.sort((a, b) => (a.name.number ?? 0) - (b.name.number ?? 0) || compareText(a.date ?? "", b.date ?? ""));
}

/** Gives the unclear notes the verdict of their series, where that is plain enough. */
function settleUnclear(nights: Night[], { today, rule, support }: Circumstances): void {
  const counted = (is: Verdict["is"]): number => nights.filter(({ verdict }) => verdict.is === is).length;
  const [records, plans, unclear] = [counted("record"), counted("prep"), counted("unsure")];
  const voice = voiceOfParts(
    nights.filter(({ verdict }) => verdict.is !== "prep").flatMap(({ choice }) => choice.parts),
  );
  const isConfirmed = rule?.is === "record" || rule?.is === "side";
  const hasFewPlans = plans <= Math.max(1, (records + unclear) / 8) && plans <= records;
  const isPast = (night: Night): boolean => night.date !== undefined && night.date < today;
  const isDatedReport = nights.some(isPast) && voice.told * 4 >= voice.sentences;
  const isBorneOut = records * 2 >= unclear || readsAsAccount(voice) || support !== undefined || isDatedReport;
  const isRecordSeries = isConfirmed || (hasFewPlans && isBorneOut && leansToAccount(voice) && voice.told > 0);
  const areDated = nights.filter(({ date }) => date).length >= Math.max(3, nights.length * 0.7);
  const newest = nights.findLast(({ verdict }) => verdict.is !== "blank");
  // Jottings beside the newest prep may have been made before play.
  const isJotted = ({ choice }: Night): boolean =>
    choice.parts.every(({ kind, voice }) => kind !== "account" && voice.deeds === 0);
  if (
    newest?.verdict.is === "record" &&
    !newest.verdict.isMarked &&
    holdsPrep(newest) &&
    isJotted(newest) &&
    !isPast(newest)
  )
    newest.verdict = NOT_YET;
  const last = nights.findLastIndex(({ verdict }) => verdict.is === "record");

  for (const [index, night] of nights.entries()) {
    const isDraft = areDated && !night.date && night.name.number === undefined && !night.name.isDated;
    if (isDraft && !isConfirmed && !night.verdict.isMarked && night.verdict.is === "record") night.verdict = UNDATED;
    if (night.verdict !== UNCLEAR) continue;
    // The newest note of a series is often the next session's prep, to be written over after play.
    const mayBeNext = index > last && (holdsPrep(night) || (records > unclear && !isPast(night) && !support));
    // An old plan that was never written over says nothing in the past tense.
    const isVouchedFor =
      isConfirmed || (!isDraft && (support !== undefined || voiceOfParts(night.choice.parts).told > 0));
    if (isRecordSeries && !mayBeNext && isVouchedFor && night.choice.parts.some(hasText))
      night.verdict = { is: "record", reason: "it is one of a series that tells what happened" };
    else if (!isConfirmed && plans > records * 2 && plans * 2 >= unclear) night.verdict = AMONG_PLANS;
  }
}

export function judgeNights(entries: readonly DividedEntry[], circumstances: Circumstances): Night[] {
  const habits = habitsOf(entries, circumstances);
  const dates = datesOf(entries);
  const nights = entries.map((entry, index): Night => {
    const date = dates[index];
    const mark = markOfPlay(entry, date, circumstances.today);
    const isPlayed = mark?.played === true;
    const withheld = withheldParts(entry.parts, habits, isPlayed);
    const choice = chooseRecord(entry.parts, withheld, isPlayed ? { ...habits, mixesPrep: false } : habits);
    const verdict: Verdict = mark
      ? { is: isPlayed ? "record" : "prep", reason: mark.reason, isMarked: true }
      : ownVerdict(entry, choice, withheld, habits);
    const cuts = entry.parts.flatMap((part) => part.cuts.filter(({ role }) => role !== "pointer"));
    return {
      ...entry,
      date,
      verdict,
      choice,
      record: spansOf(choice, isPlayed),
      withheld: mergeSpans([...withheld, ...cuts]),
    };
  });
  settleUnclear(inOrder(nights), circumstances);
  return nights;
}
