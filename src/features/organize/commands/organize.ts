import { viewFor } from "../../../audience/player-view";
import { TABLE } from "../../../audience/reader";
import type { Campaign } from "../../../campaign/campaign";
import { textInput, type Input, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { applyProposals } from "../../../commands/proposal-drafts";
import { propose } from "../../../commands/propose";
import type { Proposal } from "../../../vault/draft";
import { readText } from "../../../vault/storage";
import { fieldOf } from "../../../vault/values";
import { sectionHolders, planSections, SECTIONS, type SectionPlan } from "../generated/proposals";
import { hasSection } from "../generated/section";
import { proposeMoves } from "../moves";
import { proposeNameNotes } from "../names/proposals";
import { proposeProperties } from "../properties";
import { describeEffects, simulate } from "../simulate";
import { rebuildIndex } from "./reports";

/** A canvas names notes by their paths, and is not a note that links could be rewritten in. */
async function canvasesByNote(job: Job, { vault }: Campaign): Promise<Map<string, string>> {
  const canvases = new Map<string, string>();
  for (const canvas of vault.files.filter((path) => path.endsWith(".canvas"))) {
    const text = (await readText(job.storage, canvas)) ?? "";
    for (const [, path = ""] of text.matchAll(/"file"\s*:\s*"([^"]+)"/g)) canvases.set(path, canvas);
  }
  return canvases;
}

async function filing(job: Job, campaign: Campaign): Promise<Proposal[]> {
  const canvases = await canvasesByNote(job, campaign);
  const pinned = (path: string): string | undefined =>
    canvases.has(path) ? `${canvases.get(path)} shows it. Move it in Obsidian, which updates the canvas` : undefined;
  const { moves, warnings } = await proposeMoves(campaign, pinned, job.pace);
  for (const warning of warnings) job.warn(warning);
  return moves;
}

/** A move must not change what a note is or who sees it. A proposal that would is withdrawn, and the GM is told. */
async function withoutSideEffects(job: Job, campaign: Campaign, proposals: Proposal[]): Promise<Proposal[]> {
  const { any, seen, refused } = await simulate(job, campaign, proposals);
  const kept = proposals.filter((proposal) => {
    const why = refused.get(proposal) ?? (any.has(proposal.path) ? `Then ${any.get(proposal.path)}.` : undefined);
    if (why) job.warn(`Not proposed: ${proposal.title} (${proposal.path}). ${why}`);
    return !why;
  });
  if (kept.length < proposals.length) return withoutSideEffects(job, campaign, kept);
  if (seen.size === 0) return kept;
  // The effect falls on other notes, and no single proposal can be blamed for it.
  const caution = `Together with the others: ${describeEffects(seen)}`;
  return kept.map((proposal) => ({ ...proposal, confidence: "inferred", reason: `${proposal.reason} ${caution}` }));
}

async function sections(job: Job, campaign: Campaign): Promise<SectionPlan["proposals"]> {
  const view = await viewFor(campaign, TABLE, { reveal: "met", pace: job.pace });
  const { proposals, warnings } = await planSections(campaign, view, job.pace);
  for (const warning of warnings) job.warn(warning);
  return proposals;
}

async function names(job: Job, campaign: Campaign): Promise<Proposal[]> {
  return proposeNameNotes(campaign, await viewFor(campaign, TABLE, { pace: job.pace }), job.pace);
}

export async function organize(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const wants = (part: string): boolean => (textInput(input, "only") ?? part) === part;
  job.progress("Looking over the notes");
  const properties = wants("properties") ? await proposeProperties(campaign, job.pace) : [];
  const proposals = [
    ...properties,
    ...(wants("filing") ? await withoutSideEffects(job, campaign, await filing(job, campaign)) : []),
    ...(wants("sections") ? await sections(job, campaign) : []),
    ...(wants("names") ? await names(job, campaign) : []),
  ];
  // The side panel's step speaks of notes without a type, so nothing else is ticked unless the GM chose a part.
  const isUntyped = ({ path }: Proposal): boolean =>
    fieldOf(campaign.vault.notes.get(path)?.data ?? {}, "type") === undefined;
  const announced = new Set(textInput(input, "only") ? proposals : properties.filter(isUntyped));
  const { applied, ...outcome } = await propose(job, "Organize notes", proposals, {
    remembers: true,
    isAnnounced: (one) => announced.has(one),
  });
  if (applied.length > 0) await rebuildIndex(job, { quietly: true });
  return outcome;
}

/** Updates the index and the sections that the GM has already approved. It adds none, so it need not ask. */
export async function keepCurrent(job: Job): Promise<Outcome> {
  const campaign = await job.campaign();
  if (sectionHolders(campaign).some(({ note }) => SECTIONS.some((name) => hasSection(note.text, name)))) {
    const due = (await sections(job, campaign)).filter(({ isKept }) => isKept);
    const refusals = await applyProposals(job, campaign.vault, "Update appearances, roster and timeline", due);
    for (const why of refusals.values()) job.warn(why);
  }
  await rebuildIndex(job, { quietly: true });
  return { summary: [] };
}
