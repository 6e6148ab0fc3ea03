import { resolveCue, type Reveal } from "../../audience/cues";
import { levelOf } from "../../audience/questions";
import { stuckReveals } from "../../audience/stuck-reveals";
import { UserError } from "../../basics/errors";
import type { Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { headingAnchor } from "../../campaign/sessions/references";
import { playedSessions, sessionCalled } from "../../campaign/sessions/sessions";
import { campaignHolding } from "../../campaign/several";
import { textInput, type Input, type Outcome } from "../../commands/command";
import { findNote } from "../../commands/find-note";
import type { Job } from "../../commands/job";
import { propose } from "../../commands/propose";
import { wikiLink } from "../../markdown/links";
import { namesIn, type Cue } from "../../markdown/secrets/cues";
import { listed } from "../../text/phrasing";
import type { Proposal } from "../../vault/draft";
import { cueEdits } from "./cue-edits";

/** The last session that was played, by its label if that means it alone. */
function latestSession(campaign: Campaign, { note }: Entity): string {
  const session = playedSessions(campaign).at(-1);
  if (!session)
    throw new UserError("No session has been played yet. Give a character, or a session to reveal it from.");
  const label = sessionCalled(session);
  const isClear = resolveCue(campaign, note, { to: [], from: label }).session === session;
  return isClear ? label : wikiLink(campaign.vault.targetFor(session.entity.note.path) + headingAnchor(session.entity));
}

function cueFrom(campaign: Campaign, entity: Entity, input: Input): Cue {
  const to = namesIn(textInput(input, "to") ?? "");
  const from = textInput(input, "from")?.replace(/^[\d.]+$/, "session $&");
  return { to, from: from ?? (to.length > 0 ? undefined : latestSession(campaign, entity)) };
}

/** Where the first secret on a line begins, or the line itself if a secret runs into it. */
function secretOnLine({ schema }: Campaign, { note }: Entity, line: number): number | undefined {
  const start = note.text.split("\n", line - 1).join("\n").length + Number(line > 1);
  const secret = note.secrets(schema.isSecretHeading).spans.find(({ end }) => end > start);
  return secret && note.lineAt(secret.start) <= line ? Math.max(start, secret.start) : undefined;
}

function proposalFor(campaign: Campaign, entity: Entity, line: number, cue: Cue, { pcs }: Reveal): Proposal {
  const { path, name, note } = entity;
  const readers = pcs.length > 0 ? `The players of ${listed(pcs.map((pc) => pc.name))}` : "All players";
  const common = { path, reason: `${readers} will read it${cue.from ? ` from ${cue.from}` : ""}.` };
  const offset = line > 0 ? secretOnLine(campaign, entity, line) : undefined;
  if (offset !== undefined) {
    const edits = cueEdits(note, offset, cue, campaign.schema.isSecretHeading);
    const apply: Proposal["apply"] = (draft) => edits.forEach((edit) => draft.replace(path, edit, edit.text));
    return { ...common, title: `Reveal the secret on line ${line} of ${name}`, confidence: "explicit", apply };
  }
  if (line > 0 && levelOf(campaign, entity) === "full")
    throw new UserError(`${path}, line ${line}: there is no secret here. Put the cursor in one, and try again.`);
  const updates = {
    reveal_to: pcs.length > 0 ? pcs.map((pc) => wikiLink(campaign.vault.targetFor(pc.path))) : undefined,
    reveal_from: cue.from,
  };
  return {
    ...common,
    title: `Reveal the whole note ${name}, less its secrets`,
    // The cursor may only have missed the secret that was meant.
    confidence: line > 0 ? "inferred" : "explicit",
    apply: (draft) => draft.setProperties(path, updates),
  };
}

export async function reveal(job: Job, input: Input): Promise<Outcome> {
  const whole = await job.campaign();
  const entity = findNote(whole, textInput(input, "note") ?? "");
  const campaign = campaignHolding(whole, entity);
  const line = textInput(input, "line") ?? "0";
  if (!/^\d+$/.test(line)) throw new UserError(`The line must be given by its number, and "${line}" is none.`);
  const cue = cueFrom(campaign, entity, input);
  const resolved = resolveCue(campaign, entity.note, cue);
  if (resolved.problem) throw new UserError(`Nothing was revealed, because ${resolved.problem}.`);

  const proposal = proposalFor(campaign, entity, Number(line), cue, resolved);
  const { applied, ...outcome } = await propose(job, proposal.title, [proposal]);
  if (applied.length === 0) return outcome;
  const after = await job.campaign();
  for (const { reason } of stuckReveals(after, findNote(after, entity.path)))
    job.warn(`A reveal in ${entity.path} reaches no one yet, because ${reason}.`);
  return { summary: [proposal.reason, "The site changes at the next build."], data: outcome.data };
}
