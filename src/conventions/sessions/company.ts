// Judges the notes whose own text leaves a doubt by the company that they keep in their series.
import { UNCLEAR } from "./judging";
import {
  holdsPrep,
  isAffirmed,
  isAnsweredFor,
  isRecord,
  nightsThatAre,
  overrule,
  type Night,
  type Series,
  type Verdict,
} from "./night";
import { hasText, voiceOfParts } from "./parts";
import { leansToAccount, onlyReports, readsAsAccount } from "./voice";

const AMONG_RECORDS: Verdict = { is: "record", reason: "it is one of a series that tells what happened" };
const AMONG_PLANS: Verdict = { is: "prep", reason: "it is one of a series of plans" };
const NOT_YET: Verdict = { is: "prep", reason: "it holds prep, and nothing that the party did" };
const UNDATED: Verdict = { is: "unsure", reason: "it has no date, unlike the sessions beside it" };

/** Whether a note is hidden only because of the notes beside it. */
export const isAmongPlans = ({ verdict }: Night): boolean => verdict === AMONG_PLANS;

const isPast = ({ date }: Night, today: string): boolean => date !== undefined && date < today;

/** Jottings beside the newest prep may have been made before play. */
function holdBackNewest(nights: readonly Night[], today: string): void {
  const newest = nights.findLast(({ verdict }) => verdict.is !== "blank");
  if (!newest || !isRecord(newest) || !holdsPrep(newest) || isPast(newest, today)) return;
  if (newest.choice.parts.every(({ kind, voice }) => kind !== "account" && voice.deeds === 0))
    overrule([newest], NOT_YET);
}

/** Where sessions go by their dates, a note without one is a draft. */
function holdBackDrafts(nights: readonly Night[]): void {
  if (nights.filter(({ date }) => date).length < Math.max(3, nights.length * 0.7)) return;
  const drafts = nights.filter(({ date, name }) => !date && !name.isDated && name.number === undefined);
  overrule(
    drafts.filter((night) => isRecord(night) || night.verdict === UNCLEAR),
    UNDATED,
  );
}

function readsAsRecordSeries({ nights, support }: Series, today: string): boolean {
  const [records, plans, unclear] = [
    nightsThatAre("record", nights),
    nightsThatAre("prep", nights),
    nightsThatAre("unsure", nights),
  ];
  const voice = voiceOfParts([...records, ...unclear].flatMap(({ choice }) => choice.parts));
  const hasFewPlans = plans.length <= Math.min(records.length, Math.max(1, (records.length + unclear.length) / 8));
  const isDatedReport = nights.some((night) => isPast(night, today)) && voice.told * 4 >= voice.sentences;
  // One note in the past tense may be backstory. Several in a row, with no plan among them, are not.
  const isAllPast = plans.length === 0 && unclear.length > 1 && onlyReports(voice);
  const isBorneOut =
    records.length * 2 >= unclear.length ||
    readsAsAccount(voice) ||
    support !== undefined ||
    isDatedReport ||
    isAllPast;
  return hasFewPlans && isBorneOut && leansToAccount(voice) && voice.told > 0;
}

/** The series' nights must be in order of play. */
export function judgeByCompany(series: Series, today: string): void {
  const { nights, rule, support } = series;
  const isConfirmed = isAffirmed(rule);
  const isRecordSeries = isConfirmed || readsAsRecordSeries(series, today);
  holdBackNewest(nights, today);
  if (!isConfirmed) holdBackDrafts(nights);

  const unclear = nights.filter(({ verdict }) => verdict === UNCLEAR);
  const [records, plans] = [nightsThatAre("record", nights).length, nightsThatAre("prep", nights).length];
  const trailing = new Set(nights.slice(nights.findLastIndex(isRecord) + 1));
  const isPlanSeries = !isConfirmed && plans > records * 2 && plans * 2 >= unclear.length;
  for (const night of unclear) {
    // The newest note of a series is often the next session's prep, to be written over after play.
    const isUnlikeTheRest =
      records >= unclear.length && !isPast(night, today) && !support && !isAnsweredFor(series, night);
    const mayBeNext = trailing.has(night) && (holdsPrep(night) || isUnlikeTheRest);
    // An old plan that was never written over says nothing in the past tense.
    const isVouchedFor = isConfirmed || support !== undefined || voiceOfParts(night.choice.parts).told > 0;
    if (isRecordSeries && !mayBeNext && isVouchedFor && night.choice.parts.some(hasText)) night.verdict = AMONG_RECORDS;
    else if (isPlanSeries) night.verdict = AMONG_PLANS;
  }
}
