// What a model is to write: for each note and transformer, the fields that are missing and those that are out of date.
import type { PlayerView } from "../../audience/player-view";
import { readNamingSentences } from "../../audience/prose/naming-sentences";
import { staleFields } from "../../audience/prose/sources";
import { fullSpeed } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import { markOf, recall } from "../../vault/ledger";
import { pathOf } from "./overview";
import { inputsSlot, ownerOf, type Owner } from "./ownership";
import type { Scope } from "./scope";
import type { Prose, Subject, Transformer } from "./transformer";
import { TRANSFORMERS } from "./transformers";

export interface Task {
  /** It is unique within a run, and holds no secret, since it names the file of an exported request. */
  id: string;
  path: string;
  transformer: Transformer;
  subject: Subject;
  /** A fingerprint of the subject's inputs. */
  inputs: string;
  /** The fields that must be written. */
  missing: string[];
  /** The fields that the model may write again or leave. */
  outdated: string[];
  /** Whether, once this is done, all of the transformer's prose on the note agrees with `inputs`. */
  catchesUp: boolean;
  /** The prose that came with the discovery of its subject. */
  offered?: Prose;
}

type FieldsToWrite = Pick<Task, "missing" | "outdated" | "catchesUp">;

function fieldsToWrite(
  campaign: Campaign,
  view: PlayerView,
  task: Omit<Task, keyof FieldsToWrite>,
  { refresh, rewrite }: Scope,
): FieldsToWrite {
  const { path, transformer, subject, inputs } = task;
  const entity = campaign.byPath.get(path);
  const fields = Object.keys(transformer.fields).filter((field) => !subject.skip?.includes(field));
  const owned = (...owners: Owner[]): string[] =>
    fields.filter((field) => owners.includes(ownerOf(campaign, entity, field)));
  if (rewrite) {
    const missing = owned("nobody", "plain", "model", "declined", ...(rewrite.edited ? ["gm" as const] : []));
    return { missing, outdated: [], catchesUp: true };
  }

  const stale = subject.page ? staleFields(campaign, view, subject.page) : [];
  const missing = fields.filter((field) => stale.includes(field) || owned("nobody", "plain").includes(field));
  const kept = owned("model", "declined").filter((field) => !missing.includes(field));
  const changed = recall(campaign.ledger, entity?.id ?? "", inputsSlot(transformer.name)) !== inputs;
  const refreshes = refresh === "force" || (changed && refresh !== "skip");
  return { missing, outdated: refreshes ? kept : [], catchesUp: refreshes || kept.length === 0 };
}

/** Returns a function that makes names unique, by adding " (2)" to a name the second time that it is given. */
export function createUniqueNamer(): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    return use === 1 ? name : `${name} (${use})`;
  };
}

export async function planTasks(campaign: Campaign, view: PlayerView, scope: Scope = {}): Promise<Task[]> {
  const { rewrite, pace = fullSpeed } = scope;
  const idOf = createUniqueNamer();
  await readNamingSentences(view, pace);
  const tasks: Task[] = [];
  for (const transformer of TRANSFORMERS) {
    for (const subject of transformer.subjects(view)) {
      await pace();
      const path = pathOf(campaign, subject, scope);
      const isCampaign = subject.page === view.overview;
      const id = idOf(isCampaign ? transformer.name : `${transformer.name}/${subject.page?.name}`);
      if (!path || (rewrite && rewrite.path !== path)) continue;
      const task = { id, path, transformer, subject, inputs: markOf(subject.inputs ?? subject.slice) };
      const need = fieldsToWrite(campaign, view, task, scope);
      if (need.missing.length + need.outdated.length > 0) tasks.push({ ...task, ...need });
    }
  }
  return tasks;
}
