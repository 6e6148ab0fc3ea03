// The commands whose output the plugin owns entirely, so that they write it without asking.
import { UserError } from "../../../basics/errors";
import type { Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { INDEX_PATH, META_NOTES } from "../../../conventions/schema/setup";
import { count, listed } from "../../../text/phrasing";
import { createDraft, type Draft } from "../../../vault/draft";
import { joinPath } from "../../../vault/paths";
import { composeNote } from "../../../vault/properties";
import { baseFiles } from "../generated/bases-views";
import { indexContent, RECENT_HEADING } from "../generated/index-note";
import { noteTextFor } from "../generated/note-text";
import { hasSection, isEdited, takesSection, withSection } from "../generated/section";
import { measureHealth } from "../health/measure";
import { healthActions, healthContent, healthTotals } from "../health/note";

function writeSection(draft: Draft, path: string, fresh: string, name: string, content: string): void {
  const note = draft.vault.notes.get(path);
  if (!note) return draft.create(path, withSection(fresh, name, content));
  if (!takesSection(note)) {
    throw new UserError(`${path} has unreadable properties or an open comment or code block. Correct that first.`);
  }
  if (isEdited(note.text, name)) {
    throw new UserError(
      `${path} was edited inside its marked part, so it is kept. Move your text out of it and empty it.`,
    );
  }
  draft.edit(path, (text) => withSection(text, name, content));
}

/**
 * Returns whether the index changed. `quietly` leaves alone an index that the GM keeps by hand, and one in which only
 * the recent changes are behind, since writing those would be a recent change.
 */
export async function rebuildIndex(job: Job, { quietly = false } = {}): Promise<boolean> {
  const campaign = await job.campaign();
  const note = campaign.vault.notes.get(INDEX_PATH);
  const text = note?.text ?? "";
  const isKept = note && hasSection(text, "index") && takesSection(note) && !isEdited(text, "index");
  if (quietly && !isKept && text !== META_NOTES[INDEX_PATH]) return false;

  const draft = createDraft(campaign.vault);
  writeSection(draft, INDEX_PATH, META_NOTES[INDEX_PATH] ?? "", "index", await indexContent(campaign, draft, job.pace));
  const listing = (whole = ""): string | undefined => whole.split(RECENT_HEADING)[0];
  if (quietly && listing(draft.read(INDEX_PATH)) === listing(text)) return false;
  const changeSet = draft.changeSet("Rebuild the index");
  await job.apply(changeSet);
  return changeSet.changes.length > 0;
}

export async function index(job: Job): Promise<Outcome> {
  const changed = await rebuildIndex(job);
  return {
    summary: [changed ? `Rebuilt ${INDEX_PATH}.` : `${INDEX_PATH} is up to date.`],
    note: INDEX_PATH,
    data: { path: INDEX_PATH },
  };
}

export async function views(job: Job): Promise<Outcome> {
  const campaign = await job.campaign();
  const draft = createDraft(campaign.vault);
  const files = Object.entries(baseFiles(campaign));
  const missing = files.filter(([path]) => !draft.exists(path));
  for (const [path, text] of missing) draft.create(path, text);
  await job.apply(draft.changeSet("Add Bases views"));
  const added = missing.map(([path]) => path);
  return {
    summary: [
      added.length > 0 ? `Added ${listed(added)}. They need Obsidian's core plugin Bases.` : "The views exist already.",
    ],
    note: files[0]?.[0],
    data: { added },
  };
}

export async function health(job: Job): Promise<Outcome> {
  const campaign = await job.campaign();
  const measured = await measureHealth(campaign, job.pace);
  const path = joinPath(campaign.config.reports_folder, "Vault health.md");
  const draft = createDraft(campaign.vault);
  const fresh = composeNote({ type: "report", publish: false });
  writeSection(draft, path, fresh, "health", healthContent(measured, noteTextFor(campaign, draft)));
  await job.apply(draft.changeSet("Check the vault's health"));
  const { notes, orphans, broken, stubs } = measured;
  const faults = [count(orphans.length, "orphan"), count(broken.length, "broken link"), count(stubs.length, "stub")];
  const actions = healthActions(measured);
  return {
    summary: [`${count(notes.length, "note")}, with ${listed(faults)}. The rest is in ${path}.`, ...actions],
    note: path,
    data: { path, totals: healthTotals(measured), actions },
  };
}
