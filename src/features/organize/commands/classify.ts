import { unique } from "../../../basics/collections";
import { UserError } from "../../../basics/errors";
import { storyNotes, type Campaign } from "../../../campaign/campaign";
import { textInput, type Input, type Option, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { tidyFolder } from "../../../conventions/schema/config";
import { META_NOTES } from "../../../conventions/schema/setup";
import { addRules, RULES_PATH } from "../../../conventions/schema/type-rules";
import { count } from "../../../text/phrasing";
import { createDraft } from "../../../vault/draft";
import { ancestorsOf, isInside } from "../../../vault/paths";
import { effectsOf } from "../effects";
import { describeEffects } from "../simulate";

function questions(campaign: Campaign): Option[] {
  const notes = [...storyNotes(campaign), ...campaign.entities.filter(({ type }) => type === "reference")];
  const folders = unique(notes.flatMap(({ path }) => ancestorsOf(path))).sort();
  const types = [...campaign.schema.types.keys(), "none"];
  return [
    {
      name: "folder",
      kind: "text",
      required: true,
      choices: folders,
      ask: "The folder",
      help: "With the folders inside it.",
    },
    {
      name: "type",
      kind: "text",
      required: true,
      choices: types,
      ask: "Holds notes of type",
      help: "A note's own type property still comes first.",
    },
  ];
}

export async function classify(job: Job, given: Input): Promise<Outcome> {
  const before = await job.campaign();
  const input = given.folder && given.type ? given : await job.host.ask("Say what a folder holds", questions(before));
  if (!input && job.host.canAsk) return { summary: [] };
  if (!input) throw new UserError('Nothing changed. Give a folder and a type, as in: classify "World/Folk" npc');
  const [folder, type] = [tidyFolder(textInput(input, "folder") ?? ""), textInput(input, "type")?.toLowerCase() ?? ""];
  const { types, rules } = before.schema;
  if (type !== "none" && !types.has(type)) {
    throw new UserError(`There is no type "${type}". Use none or one of ${[...types.keys()].join(", ")}.`);
  }
  if (!folder || !before.entities.some(({ path }) => isInside(path, folder))) {
    throw new UserError(`There is no note in a folder "${folder}". Give its whole path in the vault.`);
  }

  const draft = createDraft(before.vault);
  if (!before.vault.notes.has(RULES_PATH)) draft.create(RULES_PATH, META_NOTES[RULES_PATH] ?? "");
  const existing = rules.find((rule) => rule.folder === folder && !rule.name && !rule.tag && !rule.key);
  if (existing?.type !== type) draft.edit(RULES_PATH, (text) => addRules(text, [{ type, folder }]));
  await job.apply(draft.changeSet(`Say what ${folder} holds`));

  const after = await job.campaign();
  const retyped = before.entities
    .filter(({ path, type: old }) => after.byPath.get(path)?.type !== old)
    .map(({ path }) => path);
  const effects = describeEffects((await effectsOf(before, after, job.pace)).seen);
  if (effects) job.warn(`${effects} Undo takes it back.`);
  return { summary: [`${count(retyped.length, "note")} changed type.`], note: RULES_PATH, data: { retyped } };
}
