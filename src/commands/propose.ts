import { UserError } from "../basics/errors";
import { hash } from "../text/bytes";
import { count } from "../text/phrasing";
import type { Proposal } from "../vault/draft";
import type { Vault } from "../vault/vault";
import { byHost } from "./by-host";
import { listInput, type Outcome } from "./command";
import { recordOfReview, wasDeclined } from "./declined";
import { diffText } from "./file-diff";
import type { Review } from "./host";
import type { Job } from "./job";
import { applyProposals, previewOf } from "./proposal-drafts";

export const CONFIDENCES = ["explicit", "inferred", "possible"] as const;
const MOST_LISTED = 1000;

/** An id depends on what the proposal says and not on its place in the list, so it holds from one run to the next. */
function identify(proposals: Proposal[]): Map<Proposal, string> {
  const ids = new Map<Proposal, string>();
  const seen = new Map<string, number>();
  for (const proposal of proposals) {
    const id = hash(`${proposal.path}\n${proposal.title}\n${proposal.reason}`).slice(3, 11);
    const earlier = seen.get(id) ?? 0;
    seen.set(id, earlier + 1);
    ids.set(proposal, earlier > 0 ? `${id}-${earlier + 1}` : id);
  }
  return ids;
}

/** The proposals that `--pick` and `--skip` leave, the most certain first. */
function narrow(ids: Map<Proposal, string>, { input, host }: Job): Proposal[] {
  const given = (name: string): Set<string> => new Set(listInput(input, name).flatMap((text) => text.split(",")));
  const [picks, skips] = [given("pick"), given("skip")];
  if (picks.size + skips.size > 0) {
    const known = new Set([...CONFIDENCES, ...ids.values()]);
    const unknown = [...picks, ...skips].find((id) => !known.has(id));
    if (unknown !== undefined) {
      throw new UserError(
        byHost(host, {
          plugin: "That proposal is no longer there. Run the command again.",
          commandLine: `No proposal has the id "${unknown}". Run the command without --pick or --skip to list them.`,
        }),
      );
    }
  }
  const among = (chosen: Set<string>, one: Proposal): boolean =>
    chosen.has(one.confidence) || chosen.has(ids.get(one) ?? "");
  const kept = [...ids.keys()].filter((one) => (picks.size === 0 || among(picks, one)) && !among(skips, one));
  return CONFIDENCES.flatMap((confidence) => kept.filter((one) => one.confidence === confidence));
}

function diffOf(vault: Vault, proposal: Proposal): string {
  try {
    return diffText(previewOf(vault, proposal));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return `It cannot be applied. ${error.message}`;
  }
}

function tally(proposals: Proposal[]): string {
  return CONFIDENCES.flatMap((confidence) => {
    const amount = proposals.filter((one) => one.confidence === confidence).length;
    return amount > 0 ? `${amount} ${confidence}` : [];
  }).join(", ");
}

function summarize(proposals: Proposal[], applied: Set<Proposal>, decided: boolean): string[] {
  if (proposals.length === 0) return ["Nothing to propose."];
  const total = count(proposals.length, "proposal");
  if (!decided) return [`${total} (${tally(proposals)}), none applied.`];
  const left = tally(proposals.filter((one) => !applied.has(one)));
  return [`Applied ${applied.size} of ${total}.`, ...(left ? [`Not applied: ${left}.`] : [])];
}

interface Entry extends Omit<Proposal, "apply"> {
  id?: string;
  applied: boolean;
  diff?: string;
}

/** The list of proposals as text. After the review dialog it leaves out the reasons and ids, which the GM has seen. */
function listText(entries: Entry[], wasReviewed = false): string {
  const lines = entries.slice(0, MOST_LISTED).map(({ id, applied, confidence, title, path, reason, diff }) => {
    if (wasReviewed) return `${title} (${path})`;
    const line = `${id}  ${applied ? "applied" : confidence}: ${title} (${path}). ${reason}`;
    return diff === undefined ? line : `${line}\n${diff}\n`;
  });
  if (entries.length > MOST_LISTED) lines.push(`and ${entries.length - MOST_LISTED} more`);
  return lines.join("\n");
}

interface Manner extends Pick<Review, "isAnnounced"> {
  /** For what a search of the vault turns up: what the GM declines is remembered, and not proposed again. */
  remembers?: boolean;
}

/**
 * Puts proposals to the GM, and applies those approved as one change set. A proposal's `apply` is called for previews
 * too, so it must change nothing but its draft: `ledgerOf` gives it a ledger. One that throws a UserError is reported,
 * and the rest go ahead.
 */
export async function propose(
  job: Job,
  title: string,
  all: Proposal[],
  { remembers, isAnnounced }: Manner = {},
): Promise<Outcome & { applied: Proposal[] }> {
  const { input } = job;
  const campaign = await job.campaign();
  const { vault } = campaign;
  const ids = identify(all);
  const narrowed = narrow(ids, job);
  const earlier = new Set(remembers ? narrowed.filter((one) => wasDeclined(campaign, one)) : []);
  const withheld = new Set(input.declined === true ? [] : earlier);
  const offered = narrowed.filter((one) => !withheld.has(one));
  const picked = input.yes === true && listInput(input, "pick").length > 0;
  let declined: Proposal[] = [];
  const review: Review = {
    title,
    proposals: offered,
    preview: (one) => previewOf(vault, one),
    isAnnounced: (one) => !earlier.has(one) && (isAnnounced?.(one) ?? true),
    declined: [...withheld],
    decline: remembers ? (some) => void (declined = some) : undefined,
  };
  const approved = picked || offered.length === 0 ? offered : await job.host.review(review);

  // They are applied in the caller's order, since one proposal may build on another.
  const applied = new Set(approved);
  const accepted = all.filter((one) => applied.has(one));
  const proposals = narrowed.filter((one) => !withheld.has(one) || applied.has(one));
  const record = remembers ? recordOfReview(campaign, accepted, declined) : [];
  const refusals = await applyProposals(job, vault, title, [...accepted, ...record]);
  for (const [proposal, why] of refusals) {
    applied.delete(proposal);
    job[picked ? "fail" : "warn"](`Not applied: ${proposal.title}. ${why}`);
  }

  const entries = proposals.map((one): Entry => {
    const { title, reason, confidence, path } = one;
    const diff = input.diff === true ? diffOf(vault, one) : undefined;
    return { id: ids.get(one), title, reason, confidence, path, applied: applied.has(one), diff };
  });
  const { canAsk } = job.host;
  const setAside = new Set([...withheld, ...declined].filter((one) => !applied.has(one))).size;
  return {
    applied: all.filter((one) => applied.has(one)),
    summary: [
      ...summarize(proposals, applied, approved !== undefined),
      ...(setAside > 0 ? [`${count(setAside, "proposal")} that you declined will not be made again.`] : []),
    ],
    hasDeclined: setAside > 0,
    text: listText(applied.size > 0 || canAsk ? entries.filter((entry) => entry.applied) : entries, canAsk),
    data: { proposals: entries },
  };
}
