import { tally } from "../../../basics/collections";
import { storyNotes, type Campaign } from "../../../campaign/campaign";
import type { Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { readSchema, SCHEMA_PATHS, type Schema } from "../../../conventions/schema/schema";
import { META_NOTES, planSetup, privateFolders } from "../../../conventions/schema/setup";
import { RULES_PATH } from "../../../conventions/schema/type-rules";
import { SITE_META_NOTES } from "../../../site/meta-notes";
import { count, listed } from "../../../text/phrasing";
import { createDraft } from "../../../vault/draft";
import { Note } from "../../../vault/note";
import { folderOf } from "../../../vault/paths";
import { readText } from "../../../vault/storage";
import { ASSIST_META_NOTES } from "../../assist/meta-notes";
import { AUDIT_META_NOTES } from "../../audit/meta-notes";
import { unmarkedSessions } from "../../organize/status";
import { PROSE_META_NOTES } from "../../prose/meta-notes";
import { adoptedNotes, surveyRules, type FoundRule } from "../adopt";

const FEATURE_NOTES = { ...PROSE_META_NOTES, ...SITE_META_NOTES, ...AUDIT_META_NOTES, ...ASSIST_META_NOTES };
const MOST_FOLDERS = 10;

function describe({ rule, notes }: FoundRule): string {
  const { type, folder, tag, key, value, name } = rule;
  const sign = (name && `the note ${name}`) ?? (key && `${key}: ${value}`) ?? (tag && `#${tag}`) ?? `${folder}/`;
  return `${sign} is ${type} (${count(notes.length, "note")})`;
}

/** What the vault was found to hold, for the GM to correct. */
function survey(campaign: Campaign, rules: FoundRule[]): Outcome {
  const reference = campaign.entities.filter(({ type }) => type === "reference");
  const types = tally([...storyNotes(campaign), ...reference].flatMap(({ type }) => type ?? []));
  const untyped = storyNotes(campaign)
    .filter(({ type }) => type === null)
    .map(({ path }) => path);
  const folders = tally(untyped.map((path) => `${folderOf(path)}/`)).slice(0, MOST_FOLDERS);
  const unmarked = unmarkedSessions(campaign).length;
  const summary = [
    types.length > 0 && `Notes by type: ${types.map(([type, notes]) => `${type} ${notes}`).join(", ")}.`,
    rules.length > 0 && `Wrote ${count(rules.length, "rule")} to ${RULES_PATH}. Correct any that is wrong there.`,
    untyped.length > 0 &&
      `${count(untyped.length, "note has", "notes have")} no type. "Say what a folder holds" (classify) gives them one.`,
    unmarked > 0 &&
      `Nothing says whether ${count(unmarked, "session was", "sessions were")} played, so players cannot see them. Use "Mark sessions as played" (played).`,
  ];
  return {
    summary: summary.filter((line) => line !== false),
    text: [
      ...rules.map(describe),
      ...folders.map(([folder, notes]) => `${folder} has ${count(notes, "note")} of no type`),
    ].join("\n"),
    note: rules.length > 0 ? RULES_PATH : undefined,
    data: {
      rules: rules.map(({ rule, notes }) => ({ ...rule, notes: notes.length })),
      types: Object.fromEntries(types),
      untyped,
    },
  };
}

async function readGitignore(job: Job, schema: Schema): Promise<string | null | undefined> {
  const text = await readText(job.storage, ".gitignore");
  if (text !== null || !(await job.storage.kind(".gitignore"))) return text;
  job.warn(
    `.gitignore is not UTF-8, so it was left as it is. Save it as UTF-8 and add ${listed(privateFolders(schema))}, which hold real names and secrets.`,
  );
  return undefined;
}

export async function init(job: Job): Promise<Outcome> {
  const campaign = await job.campaign();
  const { vault, config } = campaign;
  const rules = vault.notes.has(RULES_PATH) ? [] : await surveyRules(campaign, job.pace);
  await job.pace();
  const notes = { ...META_NOTES, ...FEATURE_NOTES, ...adoptedNotes(campaign, rules) };
  const schema = readSchema(
    new Map(SCHEMA_PATHS.map((path) => [path, vault.notes.get(path) ?? new Note(path, notes[path] ?? "")])),
  );
  const changeSet = planSetup(createDraft(vault), schema, notes, await readGitignore(job, schema));
  await job.apply(changeSet);
  for (const { rule, notes: held, imported } of rules) {
    if (imported)
      job.warn(
        `${rule.folder} has ${held.length} notes that hardly any other links to, so they count as rules reference, which players do not see. If they are your own, correct ${RULES_PATH}.`,
      );
  }

  const state = changeSet.changes.length > 0 ? "Set up the vault." : "The vault is already set up.";
  const found = survey(await job.campaign(), rules);
  return { ...found, summary: [`${state} Put the table's exports in ${config.raw_folder}/.`, ...found.summary] };
}
