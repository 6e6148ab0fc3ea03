import { isWithheld, learnAudience, levelOf } from "../../../audience/questions";
import { UserError } from "../../../basics/errors";
import { hasType, type Campaign } from "../../../campaign/campaign";
import { textInput, type Input, type Outcome } from "../../../commands/command";
import { findNote } from "../../../commands/find-note";
import type { Job } from "../../../commands/job";
import { propose } from "../../../commands/propose";
import { extensionOf, isImagePath, isInside } from "../../../vault/paths";
import { readNote } from "../../../vault/vault";
import { inEnglish } from "../dissect/name-candidates";
import { dissectProposals } from "../dissect/proposals";
import { readDocuments, type Document } from "../dissect/read";
import { isBareTitle } from "../dissect/titles";
import { entityQuestions } from "../model-suggestions";
import { passagesOf } from "../note-text/passages";
import { withSuggestions } from "./with-suggestions";

async function openDocument(job: Job, campaign: Campaign, path: string): Promise<Document> {
  const entity = campaign.byPath.get(path);
  const note = entity?.note ?? (extensionOf(path) === "txt" ? await readNote(job.storage, path) : undefined);
  if (!note) throw new UserError(`${path} is neither Markdown nor plain text. Save its text as a .md or .txt file.`);
  if (note.problem) throw new UserError(`${path}, line ${note.problem.line}: ${note.problem.message}`);
  return {
    note,
    passages: passagesOf(campaign.schema, note, isBareTitle),
    // Even a published session has prep that players do not see.
    published: entity !== undefined && levelOf(campaign, entity) === "full" && !hasType(campaign, entity, "session"),
    withheld: entity !== undefined && isWithheld(campaign, entity),
  };
}

async function openInbox(job: Job, campaign: Campaign): Promise<Document[]> {
  const documents: Document[] = [];
  for (const path of campaign.vault.files) {
    if (!isInside(path, campaign.config.inbox_folder) || isImagePath(path)) continue;
    try {
      documents.push(await openDocument(job, campaign, path));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      job.warn(error.message);
    }
  }
  return documents;
}

export async function dissect(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  await learnAudience(campaign, job.pace);
  const given = textInput(input, "note");
  const path = given && (campaign.vault.resolve(given, "") ?? findNote(campaign, given).path);
  const documents = path ? [await openDocument(job, campaign, path)] : await openInbox(job, campaign);
  if (documents.length === 0) {
    const summary = [`Nothing waits in ${campaign.config.inbox_folder}. Put a document there, or name a note.`];
    return { summary, data: { proposals: [] } };
  }
  for (const { note, passages } of documents) {
    if (inEnglish(passages).length * 2 < passages.length && !input["ask-model"])
      job.warn(
        `${note.path} is not in English, so only its headings and lists are read. A model can find the names in its text.`,
      );
  }
  job.progress("Reading the documents");
  return withSuggestions(
    job,
    input,
    () => documents.flatMap((document) => entityQuestions(campaign, document)),
    async (suggested) => {
      const subjects = await readDocuments(campaign, documents, suggested, job.pace);
      return propose(job, "Dissect", await dissectProposals(campaign, subjects, job.pace), { remembers: true });
    },
  );
}
