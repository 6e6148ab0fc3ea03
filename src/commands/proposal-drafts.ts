// Turns proposals into a change set, so that one that cannot be applied costs only itself.
import { ChangedError, UserError } from "../basics/errors";
import { keepOwnership, ledgerOf, saveLedgerOf } from "../campaign/editing/draft-ledger";
import type { Change, ChangeSet } from "../vault/changes";
import { createDraft, type Proposal } from "../vault/draft";
import { readText } from "../vault/storage";
import type { Vault } from "../vault/vault";
import type { Job } from "./job";

/** Why each proposal could not be applied. */
export type Refusals = Map<Proposal, string>;

/** What one proposal would change by itself. Throws a UserError if it cannot be applied. */
export function previewOf(vault: Vault, proposal: Proposal): Change[] {
  const draft = createDraft(vault);
  proposal.apply(draft);
  return draft.changeSet(proposal.title).changes;
}

interface Batch {
  job: Job;
  vault: Vault;
  title: string;
  proposals: Proposal[];
  refusals: Refusals;
}

/** A proposal that fails may leave half of its edits in the draft, so the draft is then made again without it. */
async function draftAll(batch: Batch): Promise<ChangeSet> {
  const { job, vault, title, proposals, refusals } = batch;
  const refusedBefore = refusals.size;
  const draft = createDraft(vault);
  for (const proposal of proposals) {
    await job.pace();
    try {
      if (!refusals.has(proposal)) proposal.apply(draft);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      refusals.set(proposal, error.message);
    }
  }
  if (refusals.size > refusedBefore) return draftAll(batch);
  const campaign = await job.campaign();
  keepOwnership(draft, () => ledgerOf(draft, campaign));
  saveLedgerOf(draft);
  return draft.changeSet(title);
}

/** Refuses the proposals that touch a note which was edited while the GM was reading them. */
async function refuseStale({ job, vault, proposals, refusals }: Batch, { changes }: ChangeSet): Promise<void> {
  const stale = new Set<string>();
  for (const { path, before } of changes) if ((await readText(job.storage, path)) !== before) stale.add(path);
  for (const proposal of proposals.filter((one) => !refusals.has(one))) {
    await job.pace();
    const touched = previewOf(vault, proposal).find(({ path }) => stale.has(path));
    if (touched) refusals.set(proposal, new ChangedError(touched.path).message);
  }
}

/** Applies all that can be applied, as one change set. `vault` is the snapshot that they were made from. */
export async function applyProposals(job: Job, vault: Vault, title: string, proposals: Proposal[]): Promise<Refusals> {
  const batch: Batch = { job, vault, title, proposals, refusals: new Map() };
  const changeSet = await draftAll(batch);
  try {
    await job.apply(changeSet);
  } catch (error) {
    if (!(error instanceof ChangedError)) throw error;
    await refuseStale(batch, changeSet);
    await job.apply(await draftAll(batch));
  }
  return batch.refusals;
}
