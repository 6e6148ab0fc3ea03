import { UserError } from "../../../basics/errors";
import type { Campaign } from "../../../campaign/campaign";
import { realNamesIn } from "../../../campaign/people/real-names";
import { byHost } from "../../../commands/by-host";
import { filesInput, type Input, type InputFile, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { withModel } from "../../../commands/model-access";
import { propose } from "../../../commands/propose";
import { oneLine } from "../../../markdown/writing";
import type { Proposal } from "../../../vault/draft";
import { cleanAll, cleanerOf } from "../real-names";
import { isPdf, realNameInPdf } from "../sheet/pdf-names";
import { propertiesOf, sheetProposal, sheetRequest, type ReadSheet } from "../sheet/sheet";

/** The API takes 32 MB a request, and base64 adds a third. */
const MAX_BYTES = 20_000_000;

async function checkSheet(
  job: Job,
  campaign: Campaign,
  { path, bytes }: InputFile,
  allowNames: boolean,
): Promise<void> {
  if (!isPdf(bytes))
    throw new UserError(
      `${path} is not a PDF. For a sheet that was exported as JSON, import it with the table's exports.`,
    );
  if (bytes.length > MAX_BYTES)
    throw new UserError(`${path} is over ${MAX_BYTES / 1e6} MB. Save the sheet's own pages alone.`);
  const clue = allowNames ? undefined : await realNameInPdf(bytes, realNamesIn(campaign));
  const override = byHost(job.host, {
    plugin: 'tick "Send it as it is"',
    commandLine: "send it as it is with --allow-names",
  });
  if (clue)
    throw new UserError(
      `${path} was not sent, since ${clue}. Save it again without the player's name, or ${override}.`,
    );
}

function proposalFor(campaign: Campaign, path: string, answer: ReadSheet): Proposal | undefined {
  if (!answer.name?.trim())
    throw new UserError(`${path}: the model found no character in it. Check that it is a filled-in sheet.`);
  const read = cleanAll(answer, (text) => cleanerOf(campaign)(oneLine(text).normalize("NFC")));
  return sheetProposal(campaign, read.name ?? "", propertiesOf(read));
}

export async function sheet(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const files = filesInput(input, "file");
  if (files.length === 0) throw new UserError("There is no sheet to read. Give a PDF.");
  for (const file of files) await checkSheet(job, campaign, file, input["allow-names"] === true);

  return withModel(job, input, async (model) => {
    const answers = await model.askEach(files.map(({ bytes }) => sheetRequest(bytes)));
    const proposals: Proposal[] = [];
    for (const [i, answer] of answers.entries()) {
      const proposal = answer && (await job.attempt(async () => proposalFor(campaign, files[i]?.path ?? "", answer)));
      if (proposal) proposals.push(proposal);
    }
    const { applied, ...outcome } = await propose(job, "File character sheets", proposals);
    return { ...outcome, note: applied[0]?.path };
  });
}
