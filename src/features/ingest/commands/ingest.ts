import { isSetUp } from "../../../campaign/campaign";
import { readMapping, type Mapping } from "../../../campaign/people/mappings";
import { askWho } from "../../../commands/ask-who";
import { byHost } from "../../../commands/by-host";
import { filesInput, listInput, type Input, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { keepOutOfGit } from "../../../commands/keep-out-of-git";
import { count, listed } from "../../../text/phrasing";
import { createDraft } from "../../../vault/draft";
import { isNotePath } from "../../../vault/paths";
import type { Export } from "../export";
import { fileExports, hasIngested, type IngestHost } from "../ingest";
import type { UnknownPerson } from "../people/mappings";
import { readGiven, readRawFolder } from "./read-exports";

const NEW_CHARACTER = "A new character of this name";

async function askAbout(job: Job, strangers: UnknownPerson[]): Promise<Mapping[]> {
  const explanation = "The exports name people whom this vault does not know.";
  const people = strangers.map(({ name, waiting }) => ({ name, help: `Their ${listed(waiting)} wait.` }));
  const answers = await askWho(job, "Who is this?", explanation, people, NEW_CHARACTER);
  return answers.map((answer) =>
    answer.character === NEW_CHARACTER ? { ...answer, character: answer.handle } : answer,
  );
}

function describeWaiting({ host }: Job, { name, waiting }: UnknownPerson): string {
  const remedy = byHost(host, {
    plugin: "The next build asks again, or you can list them in _meta/players.md.",
    commandLine: `Map them with --player "${name}=Character" (or =GM, or =ignore), or in _meta/players.md.`,
  });
  return `The ${listed(waiting)} of "${name}" wait until you say who that is. ${remedy}`;
}

/** Sets the vault up if need be, files the exports, and says what happened. */
export async function fileAll(
  job: Job,
  mappings: Mapping[],
  exports: Export[],
  others: Export[] = [],
): Promise<Outcome> {
  const summary = isSetUp(await job.campaign()) ? [] : await job.setUp();
  const campaign = await job.campaign();
  if (exports.length > 0 && !hasIngested(campaign)) {
    const draft = createDraft(campaign.vault);
    await keepOutOfGit(job, draft, campaign.schema);
    await job.apply(draft.changeSet("Keep the exports out of git"));
  }
  const filed = new Set<string>();
  const host: IngestHost = {
    ...job,
    async apply(changeSet) {
      await job.apply(changeSet);
      for (const { path, after } of changeSet.changes) {
        if (after === null) filed.delete(path);
        else if (isNotePath(path)) filed.add(path);
      }
    },
  };

  job.progress("Filing the table's exports");
  for (const warning of exports.flatMap(({ warnings = [] }) => warnings)) job.warn(warning);
  const hasWork = exports.length + mappings.length > 0 || hasIngested(campaign);
  const strangers = hasWork
    ? await fileExports(host, { exports, others, mappings, ask: (unknown) => askAbout(job, unknown) })
    : [];
  for (const stranger of strangers) job.warn(describeWaiting(job, stranger));

  const done = `Read ${count(exports.length, "export")} and filed ${count(filed.size, "note")}.`;
  summary.push(exports.length + filed.size > 0 ? done : `There is nothing to file in ${campaign.config.raw_folder}/.`);
  const data = {
    exports: exports.map(({ path, format }) => ({ path, format })),
    unmapped: strangers.map(({ name }) => name),
  };
  return { summary, data };
}

export async function ingest(job: Job, input: Input): Promise<Outcome> {
  const mappings = listInput(input, "player").map(readMapping);
  const files = filesInput(input, "file");
  if (files.length === 0) return fileAll(job, mappings, await readRawFolder(job));

  const exports: Export[] = [];
  for (const file of files) {
    const read = await readGiven(job, file);
    if (read) exports.push(read);
  }
  return exports.length > 0 ? fileAll(job, mappings, exports, await readRawFolder(job, true)) : { summary: [] };
}
