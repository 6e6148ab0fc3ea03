// Judges one session's note by its own properties and text, given the habits of its series.
import { mergeSpans } from "../../text/spans";
import { asidesIn } from "./asides";
import type { Habits } from "./habits";
import { isWithheldKind } from "./headings";
import { markOfPlay } from "./marks";
import type { DividedEntry, Night, Verdict } from "./night";
import { hasText, isLabelledAsPrep, repeatedName, voiceOfParts, type Part } from "./parts";
import { chooseRecord, spansOf, withheldParts, type Choice } from "./record";
import { leansToAccount, plainlyReports, plansNothing, readsAsAccount, readsAsPlan, withoutAddress } from "./voice";

export const UNCLEAR: Verdict = {
  is: "unsure",
  reason: "its text does not show whether it is a plan or what happened",
};
const PLAN: Verdict = { is: "prep", reason: "it reads as a plan, and not as what happened" };
const NO_ACCOUNT: Verdict = { is: "blank", reason: "it holds no account of play" };
/** Fewer sentences after a long plan are as likely a stray part of it. */
const SHORTEST_ACCOUNT_AFTER_PREP = 4;

/** Whether a summary in a note that also holds prep was written after play, and is not the outline of that prep. */
function followsPlay({ parts: chosen }: Choice, parts: readonly Part[], { recordKeys }: Habits): boolean {
  const voice = voiceOfParts(chosen);
  if (readsAsAccount(voice)) return true;
  const filled = chosen.filter(hasText);
  // Under "What happened", a "you" among the party's deeds in the past is no text to read aloud.
  if (filled.every(({ kind }) => kind === "account") && readsAsAccount(withoutAddress(voice))) return true;
  const prep = parts.filter((part) => part.isPrep && part.kind !== "later" && !chosen.includes(part));
  const lastPrep = prep.findLast(({ kind }) => kind === "prep") ?? prep.at(-1);
  const comesLast = filled.some(({ start }) => start > (lastPrep?.start ?? -1));
  const isSummary = filled.some(({ kind, key }) => kind === "account" || recordKeys.has(key));
  return leansToAccount(voice) && comesLast && (isSummary || !lastPrep || voice.deeds > 0);
}

function verdictUnderHeading(parts: Part[], choice: Choice, hasPrep: boolean, habits: Habits): Verdict {
  const filled = choice.parts.filter(hasText);
  const isChosenByGm = filled.some(({ key }) => habits.shownKeys.has(key));
  const isBeyondDoubt = !hasPrep && !habits.mixesPrep && !readsAsPlan(voiceOfParts(filled));
  if (isChosenByGm || isBeyondDoubt || followsPlay(choice, parts, habits))
    return { is: "record", reason: `it tells what happened under "${filled.find(({ main }) => main)?.main?.title}"` };
  const mayBeAccount = filled.every(({ kind }) => kind === "account") && plansNothing(voiceOfParts(filled));
  return hasPrep && !mayBeAccount ? PLAN : UNCLEAR;
}

function verdictWithoutHeading(parts: Part[], choice: Choice, hasPrep: boolean, habits: Habits): Verdict {
  const voice = voiceOfParts(choice.parts);
  const whole = voiceOfParts(parts.filter(({ kind }) => !isWithheldKind(kind)));
  // A plan often opens with a paragraph on the session before, so what follows the prep counts for more.
  const firstPrep = parts.find(({ isPrep }) => isPrep)?.start ?? Infinity;
  const followsPrep = choice.parts.some((part) => hasText(part) && part.start > firstPrep);
  const isAccountAfterPrep = followsPrep && voice.sentences >= SHORTEST_ACCOUNT_AFTER_PREP && plainlyReports(voice);
  if (isAccountAfterPrep || (readsAsAccount(voice) && readsAsAccount(whole)))
    return { is: "record", reason: "it tells what happened" };
  return (hasPrep && habits.mixesPrep) || readsAsPlan(whole) ? PLAN : UNCLEAR;
}

function verdictOfText({ parts, name }: DividedEntry, choice: Choice, withheld: Set<Part>, habits: Habits): Verdict {
  const filled = parts.filter(hasText);
  const hasPrep = filled.some((part) => part.isPrep && withheld.has(part));
  if (
    filled.length === 0 &&
    parts.some(({ cuts }) => cuts.some((line) => line.role === "text" && isLabelledAsPrep(line)))
  )
    return NO_ACCOUNT;
  if (filled.length === 0) return { is: "blank", reason: "nothing has been written in it yet" };
  if (!choice.parts.some(hasText)) {
    if (hasPrep || habits.onlyUnderHeadings) return { is: "prep", reason: "it holds prep, and no account of play" };
    return filled.every((part) => withheld.has(part)) ? NO_ACCOUNT : UNCLEAR;
  }
  // A session zero is mostly the table's agreements.
  if (name.number === 0 && !readsAsAccount(voiceOfParts(choice.parts))) return NO_ACCOUNT;
  return (choice.isHeaded ? verdictUnderHeading : verdictWithoutHeading)(parts, choice, hasPrep, habits);
}

export function judgeEntry(entry: DividedEntry, date: string | undefined, today: string, habits: Habits): Night {
  const mark = markOfPlay(entry, date, today);
  const isMarkedPlayed = mark?.played === true;
  const withheld = withheldParts(entry.parts, habits, isMarkedPlayed);
  const choice = chooseRecord(entry.parts, withheld, habits, isMarkedPlayed);
  const verdict: Verdict = mark
    ? { is: mark.played ? "record" : "prep", reason: mark.reason, isMarked: true }
    : verdictOfText(entry, choice, withheld, habits);

  const isTrusted = ({ key }: Part): boolean => isMarkedPlayed || !habits.isKeptByGm || habits.shownKeys.has(key);
  const asides = choice.parts.flatMap((part) => (isTrusted(part) ? [] : asidesIn(part)));
  const cuts = entry.parts.flatMap((part) => part.cuts.filter(({ role }) => role !== "pointer"));
  return {
    ...entry,
    date,
    verdict,
    choice,
    asides,
    record: spansOf(choice, isMarkedPlayed, [...asides, ...repeatedName(entry)]),
    withheld: mergeSpans([...withheld, ...cuts, ...asides]),
  };
}
