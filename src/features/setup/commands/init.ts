import { tally } from "../../../basics/collections";
import { storyNotes, type Campaign } from "../../../campaign/campaign";
import type { Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { keepOutOfGit } from "../../../commands/keep-out-of-git";
import { readSchema, SCHEMA_PATHS } from "../../../conventions/schema/schema";
import { planSetup } from "../../../conventions/schema/setup";
import { RULES_PATH } from "../../../conventions/schema/type-rules";
import { count } from "../../../text/phrasing";
import { createDraft } from "../../../vault/draft";
import { Note } from "../../../vault/note";
import { folderOf } from "../../../vault/paths";
import { metaNotesFor, warnOfImports, type FoundRule } from "../adopt";
import { surveyOf } from "../survey";
import { surveyLines } from "../survey-text";

const MOST_FOLDERS = 10;

function describe({ rule, notes }: FoundRule): string {
  const { type, folder, tag, key, value, name } = rule;
  const sign = (name && `the note ${name}`) ?? (key && `${key}: ${value}`) ?? (tag && `#${tag}`) ?? `${folder}/`;
  return `${sign} is ${type} (${count(notes.length, "note")})`;
}

/** What the vault was found to hold, for the GM to correct. */
function describeTypes(campaign: Campaign, rules: FoundRule[]): Outcome {
  const reference = campaign.entities.filter(({ type }) => type === "reference");
  const types = tally([...storyNotes(campaign), ...reference].flatMap(({ type }) => type ?? []));
  const untyped = storyNotes(campaign)
    .filter(({ type }) => type === null)
    .map(({ path }) => path);
  const folders = tally(untyped.map((path) => `${folderOf(path)}/`)).slice(0, MOST_FOLDERS);
  const summary = [
    types.length > 0 && `Notes by type: ${types.map(([type, notes]) => `${type} ${notes}`).join(", ")}.`,
    rules.length > 0 && `Wrote ${count(rules.length, "rule")} to ${RULES_PATH}. Correct any that is wrong there.`,
    untyped.length > 0 &&
      `${count(untyped.length, "note has", "notes have")} no type. "Say what a folder holds" (classify) gives them one.`,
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

/** Writes `_meta`, the templates and the folders. `featureNotes` are the notes that other features keep in `_meta`. */
export async function setUpFully(job: Job, featureNotes: Record<string, string>): Promise<Outcome> {
  const campaign = await job.campaign();
  const { vault, config } = campaign;
  const { notes, rules } = await metaNotesFor(campaign, featureNotes, job.pace);
  const schema = readSchema(
    new Map(SCHEMA_PATHS.map((path) => [path, vault.notes.get(path) ?? new Note(path, notes[path] ?? "")])),
  );
  const draft = createDraft(vault);
  await keepOutOfGit(job, draft, schema);
  const changeSet = planSetup(draft, schema, notes);
  await job.apply(changeSet);
  warnOfImports(rules, (message) => job.warn(message));

  const state = changeSet.changes.length > 0 ? "Set up the vault." : "The vault is already set up.";
  const after = await job.campaign();
  const [types, conventions] = [describeTypes(after, rules), await surveyOf(after, job.pace)];
  return {
    ...types,
    summary: [`${state} Put the table's exports in ${config.raw_folder}/.`, ...types.summary],
    text: [types.text, ...(storyNotes(after).length > 0 ? surveyLines(conventions, job.host) : [])]
      .filter(Boolean)
      .join("\n"),
    data: { ...types.data, conventions },
  };
}
