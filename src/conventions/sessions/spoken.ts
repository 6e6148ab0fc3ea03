// "You reach the gate. The guard waves you through." is how some GMs write a recap, and how most write text to read
// aloud. No grammar tells the two apart, so such a note is hidden and asked about, and the GM's answer decides.
import { isWithheldKind } from "./headings";
import { isAffirmed, isAnsweredFor, isRecord, nightsThatAre, type Night, type Series, type Verdict } from "./night";
import { hasText, judgeParts, voiceOfParts, type Part } from "./parts";
import { mostlyAddresses, readsAsAccount } from "./voice";

const SPOKEN: Verdict = { is: "unsure", reason: 'it says "you", as a recap may and as text to read aloud does' };
const ANSWERED: Verdict = { is: "record", reason: "you said that its series tells what happened" };

/** The parts as they read if speaking to the party is no sign of a plan. Undefined if they do not speak so. */
export function asNarrated(parts: readonly Part[]): Part[] | undefined {
  const hasPrep = parts.some(({ kind }) => kind === "prep");
  const own = parts.filter(({ kind }) => (hasPrep ? kind === "account" : !isWithheldKind(kind)));
  const voice = voiceOfParts(own);
  if (!mostlyAddresses(voice) || own.some((part) => readsAsAccount(part.voice))) return undefined;
  const narrates = (part: Part): boolean => own.includes(part) && mostlyAddresses(part.voice);
  return judgeParts(parts.map((part) => (narrates(part) ? { ...part, voice: { ...part.voice, planned: 0 } } : part)));
}

/** `judge` judges a night again, with other parts. */
export function judgeSpoken(series: Series, judge: (night: Night, parts: Part[]) => Night): void {
  const { nights, rule } = series;
  const plans = nightsThatAre("prep", nights).filter(({ verdict }) => !verdict.isMarked);
  const spoken = plans.flatMap((night) => {
    const parts = asNarrated(night.parts);
    const retold = parts && judge(night, parts);
    return retold && retold.verdict.is !== "prep" && retold.choice.parts.some(hasText) ? { night, retold } : [];
  });
  const records = nights.filter(isRecord).length;
  const lastRecord = nights.findLastIndex(isRecord);
  // The review also keeps the guesses that the GM left standing, as rules that say nothing of notes written later.
  const isAnswer = isAffirmed(rule) && (records === 0 || !rule?.named || Boolean(rule.up_to?.length));
  for (const { night, retold } of spoken) {
    const mayBeNext = nights.indexOf(night) > lastRecord && spoken.length <= records * 2;
    if (isAnsweredFor(series, night) || (isAnswer && !mayBeNext)) Object.assign(night, retold, { verdict: ANSWERED });
    else if (spoken.length * 2 >= plans.length) night.verdict = SPOKEN;
  }
}
