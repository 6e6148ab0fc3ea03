// The GM's answers so far, and the survey as it would be with them.
import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../../basics/errors";
import type { Answers, SeriesSurvey, Survey, VaultReview } from "../../commands/vault-review";
import type { SeriesRule } from "../../conventions/rules";

export interface Answering {
  answers: Answers;
  survey: Survey;
  /** Whether the survey has yet to catch up with the answers. */
  isBusy: boolean;
  error?: string;
  change: (some: Partial<Answers>) => void;
  /** Saves text that is still being typed from Escape, without a new survey for each letter. */
  keep: (some: Partial<Answers>) => void;
}

/**
 * The answers of a review that was closed without building, by those that it began with. Once the GM has changed the
 * settings or the rules, a review begins with others, and these no longer apply.
 */
export type UnsentAnswers = Map<string, Answers>;

export function useAnswers(review: VaultReview, unsent: UnsentAnswers): Answering {
  const key = JSON.stringify(review.answers);
  const [answers, setAnswers] = useState(unsent.get(key) ?? review.answers);
  const [seen, setSeen] = useState<{ answers: Answers; survey: Survey; error?: string }>(review);
  const latest = useRef(answers);

  function change(some: Partial<Answers>): void {
    const next = (latest.current = { ...latest.current, ...some });
    setAnswers(next);
    unsent.set(key, next);
    const show = (survey: Survey, error?: string): void => {
      if (latest.current === next) setSeen({ answers: next, survey, error });
    };
    review.preview(next).then(show, (error: unknown) => show(seen.survey, messageOf(error)));
  }
  // The survey has yet to catch up with answers that were kept.
  useEffect(() => void (answers !== review.answers && change({})), []);
  const keep = (some: Partial<Answers>): void => void unsent.set(key, { ...latest.current, ...some });
  return { answers, survey: seen.survey, error: seen.error, isBusy: seen.answers !== answers, change, keep };
}

type Named = Pick<SeriesSurvey, "place"> & { named?: string };

export function ruleOf({ series }: Answers, { place, named }: Named): SeriesRule | undefined {
  return series.find((rule) => rule.in === place && rule.named === named);
}

export function withRule(answers: Answers, of: Named, rule: Omit<SeriesRule, "in" | "named">): Partial<Answers> {
  const old = ruleOf(answers, of);
  return {
    series: [...answers.series.filter((other) => other !== old), { ...old, in: of.place, named: of.named, ...rule }],
  };
}
