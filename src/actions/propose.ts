import type { ChangeSet } from "../vault/changes";
import { createDraft, type Proposal } from "../vault/draft";
import { count } from "../vault/text";
import type { Outcome } from "./action";
import type { Job } from "./job";

/** Puts proposals to the GM, and applies those approved as one change set. */
export async function propose(
  job: Job,
  title: string,
  proposals: Proposal[],
): Promise<Outcome & { applied: Proposal[] }> {
  const { vault } = await job.campaign();
  const drafted = (some: Proposal[]): ChangeSet => {
    const draft = createDraft(vault);
    for (const proposal of some) proposal.apply(draft);
    return draft.changeSet(title);
  };
  const approved =
    proposals.length > 0 ? await job.host.review({ title, proposals, preview: (one) => drafted([one]).changes }) : [];
  const applied = approved ?? [];
  await job.apply(drafted(applied));

  const done = new Set(applied);
  const listed = proposals.map((proposal) => {
    const { title, reason, confidence, path } = proposal;
    return { title, reason, confidence, path, applied: done.has(proposal) };
  });
  const summary = approved
    ? `Applied ${applied.length} of ${count(proposals.length, "proposal")}.`
    : `${count(proposals.length, "proposal")}, none applied.`;
  return {
    applied,
    summary: [proposals.length > 0 ? summary : "Nothing to propose."],
    text: listed
      .map(
        (entry) => `${entry.applied ? "applied" : entry.confidence}: ${entry.title} (${entry.path}). ${entry.reason}`,
      )
      .join("\n"),
    data: { proposals: listed },
  };
}
