// Writes a model's answer to its note.
import type { PlayerView } from "../../audience/player-view";
import { nameWords } from "../../audience/prose/naming-sentences";
import { rememberShared, SOURCE } from "../../audience/prose/sources";
import { unique } from "../../basics/collections";
import type { Campaign } from "../../campaign/campaign";
import { ledgerOf } from "../../campaign/editing/draft-ledger";
import { wordsIn } from "../../campaign/names/mentions";
import type { Draft } from "../../vault/draft";
import { remember } from "../../vault/ledger";
import { sameValue } from "../../vault/properties";
import { fieldOf, isEmpty, textsOf } from "../../vault/values";
import { fieldsOf, proseIn, type Answer } from "./answer";
import { ensureOverview } from "./overview";
import { idFor, inputsSlot, ownerOf, PLAIN, writeProseValues, type ProseValue } from "./ownership";
import type { Task } from "./tasks";
import type { Prose } from "./transformer";

export interface Answered {
  task: Task;
  answer: Answer;
  /** Who answered: a model's name, or "import". */
  by: string;
}

function tidied(value: Prose[string]): Prose[string] {
  const tidy = (text: string): string =>
    text
      .replace(/\s*\n\s*/g, "\n")
      .replace(/[^\P{Cc}\n]/gu, " ")
      .trim();
  const result = Array.isArray(value) ? value.map(tidy).filter(Boolean) : tidy(value ?? "");
  return isEmpty(result) ? undefined : result;
}

/** The names in the prose count among its sources, so that it is withdrawn if one of them is hidden. */
function namesUsed({ subject }: Task, view: PlayerView, prose: Prose): string[] {
  const words = new Set(wordsIn(Object.values(prose).flatMap(textsOf).join("\n")).map(({ text }) => text));
  const names = unique([...subject.cast, ...view.party].map(({ name }) => name));
  return names.filter((name) => nameWords(name).some((word) => words.has(word))).map(SOURCE.name);
}

/**
 * The task was planned on `planned` and its `view`, and `campaign` is the vault as it is now: a field that the GM has
 * touched in between is left alone. Returns false if the note is gone or cannot be read.
 */
export function applyAnswer(
  draft: Draft,
  campaign: Campaign,
  planned: { campaign: Campaign; view: PlayerView },
  { task, answer, by }: Answered,
): boolean {
  const { path, transformer, subject } = task;
  const [before, entity] = [planned.campaign.byPath.get(path), campaign.byPath.get(path)];
  if (before && (!entity || entity.note.problem)) return false;
  if (!subject.page) ensureOverview(draft, campaign);

  const prose = proseIn(task, answer);
  const valueIn = (note: typeof entity, field: string): unknown => note && fieldOf(note.note.data, field);
  const written = fieldsOf(task).filter((field) => {
    const isGiven = prose[field] !== undefined && (transformer.fields[field]?.optional || !isEmpty(prose[field]));
    return isGiven && sameValue(valueIn(before, field), valueIn(entity, field));
  });
  const values = written.map((field): ProseValue => {
    const sources = transformer.sourcesOf?.(subject.slice, field, prose) ?? [];
    return { field, value: tidied(subject.fixed?.[field] ?? prose[field]), by, sources, group: transformer.name };
  });

  // The new prose may repeat earlier prose that the model was shown, so it inherits that prose's sources.
  const buildsOn = Object.keys(transformer.fields).some(
    (field) => ownerOf(planned.campaign, before, field) === "model" && subject.page?.facts[field],
  );
  // A field that can no longer be written is cleared, or the new sources would make its old prose look current.
  for (const field of subject.skip ?? []) {
    const owner = ownerOf(campaign, entity, field);
    if (owner === "plain" || owner === "model") values.push({ field, value: undefined, by: PLAIN, sources: [] });
  }

  const [ledger, id] = [ledgerOf(draft, campaign), idFor(draft, campaign, path)];
  if (written.length > 0)
    rememberShared(
      ledger,
      id,
      transformer.name,
      [...subject.sources, ...namesUsed(task, planned.view, prose)],
      buildsOn,
    );
  if (task.catchesUp) remember(ledger, id, inputsSlot(transformer.name), task.inputs);
  writeProseValues(draft, campaign, path, values);
  return true;
}
