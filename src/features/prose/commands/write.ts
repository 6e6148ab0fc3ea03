import { staleFields } from "../../../audience/prose/sources";
import { UserError } from "../../../basics/errors";
import type { Input, Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { withOptionalModel, type ModelAccess } from "../../../commands/model-access";
import { count, listed } from "../../../text/phrasing";
import { createDraft } from "../../../vault/draft";
import { createFiler, planSearches } from "../discovery";
import { markRefreshed } from "../overview";
import { detachCopies, hasModelProse, ownerOf } from "../ownership";
import { draftPlainProse } from "../plain";
import { spotPlainly } from "../plain-discovery";
import { toRequest } from "../request";
import { planTasks, type Scope } from "../tasks";
import { commit, discover, snapshotOf, TITLE, writeTasks, type Snapshot } from "./passes";

function refreshOf(input: Input): Scope["refresh"] {
  if (input.refresh && input["no-refresh"]) throw new UserError("Give --refresh or --no-refresh, and not both.");
  if (input.refresh) return "force";
  return input["no-refresh"] ? "skip" : undefined;
}

function outcomeOf(discovered: string[], notes: number, whole = true): Outcome {
  const names = discovered.length > 6 ? `${discovered.slice(0, 5).join(", ")} and others` : listed(discovered);
  const summary = discovered.length > 0 ? [`Made ${count(discovered.length, "note")} for new names: ${names}.`] : [];
  if (notes > 0) summary.push(`Wrote prose for ${count(notes, "note")}.`);
  else if (whole) summary.push("There was no prose to write.");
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

async function writePlainly(job: Job, input: Input): Promise<Outcome> {
  const refresh = refreshOf(input);
  let snapshot = await snapshotOf(job, input);
  const stubs = createDraft(snapshot.campaign.vault);
  const spotted = await spotPlainly(snapshot.campaign, snapshot.view, job.pace);
  const file = spotted.length > 0 ? createFiler(stubs, snapshot.campaign) : undefined;
  const discovered = spotted.filter(([session, found]) => file?.(session, found)).map(([, { name }]) => name);
  if ((await commit(job, stubs, TITLE)) > 0) snapshot = await snapshotOf(job, input);

  const { campaign, view } = snapshot;
  const draft = createDraft(campaign.vault);
  await draftPlainProse(draft, campaign, view, { pace: job.pace, appendOnly: refresh === "skip" });
  const notes = draft.changeSet(TITLE).changes.length;
  warnOfStale(job, snapshot);
  if (refresh !== "skip" && !hasModelProse(campaign)) markRefreshed(draft, campaign, view);
  await commit(job, draft, TITLE);
  return outcomeOf(discovered, notes);
}

async function writeWithModel(job: Job, model: ModelAccess, input: Input): Promise<Outcome> {
  const refresh = refreshOf(input);
  const scope = { refresh, pace: job.pace };
  let snapshot = await snapshotOf(job, input);
  const { campaign, view } = snapshot;
  let tasks = await planTasks(campaign, view, scope);
  const searches = planSearches(campaign, view);
  await model.announce([
    ...searches.map(({ request }) => request),
    ...tasks.map((task) => toRequest(campaign, view, task)),
  ]);

  const discovered = await discover(job, model, searches);
  if (searches.length > 0) {
    snapshot = await snapshotOf(job, input);
    tasks = await planTasks(snapshot.campaign, snapshot.view, scope);
  }
  const written = await writeTasks(job, model, snapshot, tasks);
  const whole = discovered.whole && written.whole;
  if (whole && refresh !== "skip") {
    const after = await snapshotOf(job, input);
    const draft = createDraft(after.campaign.vault);
    markRefreshed(draft, after.campaign, after.view);
    await commit(job, draft, TITLE);
  }
  return outcomeOf(discovered.names, written.paths.size, whole);
}

export async function separateCopies(job: Job): Promise<void> {
  const campaign = await job.campaign();
  const draft = createDraft(campaign.vault);
  detachCopies(draft, campaign);
  await commit(job, draft, TITLE);
}

export async function write(job: Job, input: Input): Promise<Outcome> {
  job.progress("Writing the prose");
  return withOptionalModel(job, input, async (model) => {
    await separateCopies(job);
    return model ? writeWithModel(job, model, input) : writePlainly(job, input);
  });
}

export function refreshAll(job: Job, input: Input): Promise<Outcome> {
  return write(job, { ...input, refresh: true });
}
