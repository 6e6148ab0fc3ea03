// The passes that a model runs: ask for each part, then write whatever arrived, even if the run was stopped.
import { viewFor, type PlayerView } from "../../../audience/player-view";
import { createNameFilter, draftNameNote } from "../../../audience/prose/name-notes";
import { TABLE } from "../../../audience/reader";
import { loadCampaign, type Campaign } from "../../../campaign/campaign";
import { saveLedgerOf } from "../../../campaign/editing/draft-ledger";
import type { Input } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import type { ModelAccess } from "../../../commands/model-access";
import { REVEAL_MODES } from "../../../conventions/schema/config";
import type { ModelRequest } from "../../../model/model";
import { createDraft, type Draft } from "../../../vault/draft";
import { applyAnswer } from "../apply";
import { markSearched, type Discovered, type Search } from "../discovery";
import { toRequest } from "../request";
import type { Task } from "../tasks";

export const TITLE = "Write the chronicle's prose";

export interface Snapshot {
  campaign: Campaign;
  view: PlayerView;
}

/** `build` takes `--reveal`, and the prose is then written for the site that it will make. */
export async function snapshotOf(job: Job, input: Input): Promise<Snapshot> {
  const reveal = REVEAL_MODES.find((mode) => mode === input.reveal);
  const campaign = await job.campaign();
  return { campaign, view: await viewFor(campaign, TABLE, { reveal, pace: job.pace }) };
}

/** Applies a draft with its ledger, and gives the number of notes that changed. */
export async function commit(job: Job, draft: Draft, title: string): Promise<number> {
  const notes = draft.changeSet(title).changes.length;
  saveLedgerOf(draft);
  await job.apply(draft.changeSet(title));
  return notes;
}

interface Pass<Answer> {
  title: string;
  requests: ModelRequest<Answer>[];
  /** Drafts the answers that arrived, by their request's index. `now` is the vault as it is after the calls. */
  write: (draft: Draft, now: Campaign, answers: [index: number, answer: Answer][]) => void;
}

/** Returns whether every request was answered. */
async function runPass<Answer>(job: Job, model: ModelAccess, pass: Pass<Answer>): Promise<boolean> {
  const answers: [number, Answer][] = [];
  try {
    await model.askEach(pass.requests, (answer, index) => void answers.push([index, answer]));
  } finally {
    if (answers.length > 0) {
      // The GM may have edited a note during the calls, so the vault is read again. This must finish even after a cancel.
      const now = await loadCampaign(job.storage, { today: job.host.today(), previous: job.host.last });
      const draft = createDraft(now.vault);
      answers.sort(([a], [b]) => a - b);
      pass.write(draft, now, answers);
      await commit(job, draft, pass.title);
      // The cached answer is dropped, so that a field which the GM clears is written afresh.
      for (const [index] of answers) await model.forget(pass.requests[index] as ModelRequest);
    }
  }
  return answers.length === pass.requests.length;
}

export async function discover(
  job: Job,
  model: ModelAccess,
  searches: Search[],
): Promise<{ names: string[]; people: Map<string, Discovered["person"]>; whole: boolean }> {
  const names: string[] = [];
  const people = new Map<string, Discovered["person"]>();
  const whole = await runPass(job, model, {
    title: "File newly named people and places",
    requests: searches.map(({ request }) => request),
    write(draft, now, answers) {
      const ifNew = createNameFilter(now);
      for (const [index, { entities }] of answers) {
        const { session } = searches[index] as Search;
        for (const { person, ...named } of entities) {
          const found = ifNew(named);
          if (!found) continue;
          people.set(found.name, person);
          draftNameNote(draft, now, session, found);
          names.push(found.name);
        }
        markSearched(draft, now, session);
      }
    },
  });
  return { names, people, whole };
}

export interface Written {
  /** The paths of the notes whose prose changed. */
  paths: Set<string>;
  whole: boolean;
}

export async function writeTasks(
  job: Job,
  model: ModelAccess,
  planned: Snapshot,
  tasks: Task[],
  instruction?: string,
): Promise<Written> {
  const requests = tasks.map((task) => toRequest(planned.campaign, planned.view, task, instruction));
  const paths = new Set<string>();
  let allWritten = true;
  const whole = await runPass(job, model, {
    title: TITLE,
    requests,
    write(draft, now, answers) {
      for (const [index, answer] of answers) {
        const [task, { tier }] = [tasks[index] as Task, requests[index] as ModelRequest];
        if (!applyAnswer(draft, now, planned, { task, answer, by: model.writerOf(tier) })) {
          allWritten = false;
          job.fail(`${task.path} was moved or damaged while its prose was being written. Run the command again.`);
        }
        if (draft.read(task.path) !== now.vault.notes.get(task.path)?.text) paths.add(task.path);
      }
    },
  });
  return { paths, whole: whole && allWritten };
}
