import { UserError } from "../../../basics/errors";
import type { Campaign } from "../../../campaign/campaign";
import { saveLedgerOf } from "../../../campaign/editing/draft-ledger";
import { textInput, type Input } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import type { ModelAccess } from "../../../commands/model-access";
import type { ModelRequest } from "../../../model/model";
import { createDraft } from "../../../vault/draft";
import { stemOf } from "../../../vault/paths";
import { numberOf } from "../../../vault/values";
import { fileDraft, type DraftNote } from "../drafts";
import { cleanAll, cleanerOf } from "../names";

export const HIDDEN = "It is a draft, hidden from players until you release it.";

/** Writes a draft into the vault as it is now, and gives its path. */
export async function save(job: Job, wanted: DraftNote): Promise<string> {
  const campaign = await job.campaign();
  const draft = createDraft(campaign.vault);
  const { path, warnings } = await fileDraft(draft, campaign, wanted, job.pace);
  saveLedgerOf(draft);
  await job.apply(draft.changeSet(`Draft ${stemOf(path)}`));
  for (const warning of warnings) job.warn(warning);
  return path;
}

/** The same model behind a last gate: no real name leaves in a request, whoever built it. */
export function discreet(model: ModelAccess, campaign: Campaign): ModelAccess {
  const clean = cleanerOf(campaign);
  const gate = <Answer>(request: ModelRequest<Answer>): ModelRequest<Answer> => ({
    ...request,
    slice: cleanAll(request.slice, clean),
    context: cleanAll(request.context, clean),
  });
  return {
    ...model,
    ask: (request) => model.ask(gate(request)),
    askAll: (requests) => model.askAll(requests.map(gate)),
    askEach: (requests, onAnswer) => model.askEach(requests.map(gate), onAnswer),
    announce: (requests) => model.announce(requests.map(gate)),
  };
}

export function sessionInput(input: Input): number | undefined {
  const given = textInput(input, "session");
  const number = numberOf(given?.replace(/^session\s*/i, ""));
  if (given !== undefined && (number === undefined || number < 0))
    throw new UserError(`"${given}" is not a session's number. Give one such as 12.`);
  return number;
}
