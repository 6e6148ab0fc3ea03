import { buildWritesTo } from "../../../audience/prose/derived";
import { draftNameNote } from "../../../audience/prose/name-notes";
import { findNewNames } from "../../../audience/prose/new-names";
import { staleFields } from "../../../audience/prose/sources";
import { UserError } from "../../../basics/errors";
import { byHost } from "../../../commands/by-host";
import type { Input, Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { withOptionalModel, type ModelAccess } from "../../../commands/model-access";
import { CONFIG_PATH } from "../../../conventions/schema/config";
import { count, listed } from "../../../text/phrasing";
import { createDraft } from "../../../vault/draft";
import { planSearches } from "../discovery";
import { markRefreshed } from "../overview";
import { detachCopies, hasModelProse, ownerOf } from "../ownership";
import { draftPlainProse } from "../plain";
import { toRequest } from "../request";
import type { Scope } from "../scope";
import { planTasks } from "../tasks";
import { commit, discover, snapshotOf, TITLE, writeTasks, type Snapshot } from "./passes";

function refreshOf(job: Job, input: Input): Scope["refresh"] {
  if (input.refresh && input["no-refresh"]) {
    const both = byHost(job.host, { plugin: "refresh or no-refresh", commandLine: "--refresh or --no-refresh" });
    throw new UserError(`Give ${both}, and not both.`);
  }
  if (input.refresh) return "force";
  return input["no-refresh"] ? "skip" : undefined;
}

function someOf(names: string[]): string {
  return names.length > 6 ? `${names.slice(0, 5).join(", ")} and others` : listed(names);
}

/** `mayHaveMore` is set if the run was cut short, or kept out of some notes. */
function outcomeOf(discovered: string[], notes: number, mayHaveMore = false): Outcome {
  const made = `Made ${count(discovered.length, "note")} for new names: ${someOf(discovered)}.`;
  const summary = discovered.length > 0 ? [made] : [];
  if (notes > 0) summary.push(`Wrote prose for ${count(notes, "note")}.`);
  else if (!mayHaveMore) summary.push("There was no prose to write.");
  return { summary, data: { prose: { notes, discovered } } };
}

/** The plain writer never replaces a model's prose, so it can only say which of that is no longer shown. */
function warnOfStale(job: Job, { campaign, view }: Snapshot): void {
  const paths = [...view.pages.values()]
    .filter((page) =>
      staleFields(campaign, view, page).some(
        (field) => ownerOf(campaign, campaign.byPath.get(page.id), field) === "model",
      ),
    )
    .map(({ id }) => id);
  if (paths.length === 0) return;
  job.warn(
    `A model wrote prose in ${count(paths.length, "note")}, such as ${paths[0]}, from text or figures that have since ` +
      "changed or become secret. Players do not see it until you run the model again, or edit or clear it.",
  );
}

async function makeNameNotes(job: Job, { campaign, view }: Snapshot): Promise<string[]> {
  const draft = createDraft(campaign.vault);
  const names = await findNewNames(campaign, view, job.pace);
  for (const [session, found] of names) draftNameNote(draft, campaign, session, found);
  await commit(job, draft, TITLE);
  return names.map(([, { name }]) => name);
}

async function writePlainly(job: Job, input: Input, scope: Scope, snapshot: Snapshot): Promise<Outcome> {
  const discovered = scope.sparesOwnNotes ? [] : await makeNameNotes(job, snapshot);
  if (discovered.length > 0) snapshot = await snapshotOf(job, input);

  const { campaign, view } = snapshot;
  const draft = createDraft(campaign.vault);
  await draftPlainProse(draft, campaign, view, scope);
  const notes = draft.changeSet(TITLE).changes.length;
  warnOfStale(job, snapshot);
  if (scope.refresh !== "skip" && !hasModelProse(campaign)) markRefreshed(draft, campaign, view, scope);
  await commit(job, draft, TITLE);
  return outcomeOf(discovered, notes, scope.sparesOwnNotes);
}

async function writeWithModel(
  job: Job,
  model: ModelAccess,
  input: Input,
  scope: Scope,
  snapshot: Snapshot,
): Promise<Outcome> {
  const { campaign, view } = snapshot;
  let tasks = await planTasks(campaign, view, scope);
  const searches = planSearches(campaign, view, scope);
  await model.announce([
    ...searches.map(({ request }) => request),
    ...tasks.map((task) => toRequest(campaign, view, task)),
  ]);

  const discovered = await discover(job, model, searches);
  if (searches.length > 0) {
    snapshot = await snapshotOf(job, input);
    tasks = (await planTasks(snapshot.campaign, snapshot.view, scope)).map((task) => {
      const { page } = task.subject;
      // Discovery read one session, which is too little for someone who is in several.
      return page?.appearances.length === 1 ? { ...task, offered: discovered.people.get(page.name) } : task;
    });
  }
  const written = await writeTasks(job, model, snapshot, tasks);
  const whole = discovered.whole && written.whole;
  if (whole && scope.refresh !== "skip") {
    const after = await snapshotOf(job, input);
    const draft = createDraft(after.campaign.vault);
    markRefreshed(draft, after.campaign, after.view, scope);
    await commit(job, draft, TITLE);
  }
  return outcomeOf(discovered.names, written.paths.size, !whole || scope.sparesOwnNotes);
}

export async function separateCopies(job: Job): Promise<void> {
  const campaign = await job.campaign();
  const draft = createDraft(campaign.vault);
  detachCopies(draft, campaign);
  await commit(job, draft, TITLE);
}

/** Says what a Build left undone because it kept out of the GM's own notes. */
async function describeSpared(job: Job, { campaign, view }: Snapshot, hasModel: boolean): Promise<string[]> {
  const lines: string[] = [];
  const remedy = byHost(job.host, {
    plugin: 'turn on "Write titles and summaries into my notes" in the settings',
    commandLine: `set prose_in_notes to true in ${CONFIG_PATH}`,
  });
  if (hasModel && [...view.pages.keys()].some((id) => !buildWritesTo(campaign, id)))
    lines.push(
      "The model wrote nothing into your own notes, so the site has plain prose for them. " +
        `To let it, ${remedy}, or run Write missing prose.`,
    );
  // The newest names come first, since they are the ones that the GM has in mind.
  const names = (await findNewNames(campaign, view, job.pace)).map(([, { name }]) => name).reverse();
  if (names.length > 0)
    lines.push(
      `The sessions have ${count(names.length, "name")} with no note: ${someOf(names)}. Organize notes offers to add them.`,
    );
  return lines;
}

function writeProse(job: Job, input: Input, sparesOwnNotes: boolean): Promise<Outcome> {
  job.progress("Writing the prose");
  return withOptionalModel(job, input, async (model) => {
    const scope = { refresh: refreshOf(job, input), sparesOwnNotes, pace: job.pace };
    await separateCopies(job);
    const snapshot = await snapshotOf(job, input);
    const outcome = await (model
      ? writeWithModel(job, model, input, scope, snapshot)
      : writePlainly(job, input, scope, snapshot));
    if (sparesOwnNotes) outcome.summary.push(...(await describeSpared(job, snapshot, Boolean(model))));
    return outcome;
  });
}

/** A GM who runs this command by itself has asked for prose in their notes, whatever `prose_in_notes` says. */
export function write(job: Job, input: Input): Promise<Outcome> {
  return writeProse(job, input, false);
}

export async function writeForBuild(job: Job, input: Input): Promise<Outcome> {
  return writeProse(job, input, !(await job.campaign()).config.prose_in_notes);
}

export function refreshAll(job: Job, input: Input): Promise<Outcome> {
  return write(job, { ...input, refresh: true });
}

export function writeByChat(job: Job, input: Input): Promise<Outcome> {
  return write(job, { ...input, writer: "chat" });
}
