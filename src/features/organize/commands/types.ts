import { UserError } from "../../../basics/errors";
import type { Campaign } from "../../../campaign/campaign";
import { listInput, textInput, type Input, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { propose } from "../../../commands/propose";
import { TYPES_PATH, type FieldKind } from "../../../conventions/schema/types";
import { createDraft, type Proposal } from "../../../vault/draft";
import { describeEffects, simulate } from "../simulate";
import {
  applyTypeChange,
  suggestTypes,
  pluralFolder,
  titleOf,
  typeNameFor,
  type TypeSuggestion,
} from "../types/suggest";

/** The change that the GM spelled out, unless the schema has it already. */
function asked(campaign: Campaign, given: string, input: Input): TypeSuggestion[] {
  const name = campaign.schema.types.has(given) ? given : typeNameFor(given);
  if (!name || name === "none") throw new UserError(`"${given}" cannot name a type. Use a word such as ship.`);
  const known = campaign.schema.types.get(name);
  const [parent, folder] = [textInput(input, "parent"), textInput(input, "folder")];
  if (known && parent && parent !== known.lineage[1]) {
    throw new UserError(`The type ${name} exists, with another parent. Change that in ${TYPES_PATH}.`);
  }
  const entries = listInput(input, "field").map((field) => field.split(":").map((part) => part.trim()));
  const fields = Object.fromEntries(
    entries
      .filter(([field = ""]) => field && !known?.fields[field])
      .map(([field = "", kind = "text"]) => [field, kind as FieldKind]),
  );
  const change = known
    ? { name, fields, folder: folder === known.folder ? undefined : folder }
    : { name, fields, folder: folder ?? pluralFolder(name), parent: parent ?? "entity" };
  if (!change.folder && Object.keys(fields).length === 0) return [];
  // A wrong parent, folder or kind stops the command here, with its reason.
  applyTypeChange(createDraft(campaign.vault), campaign, change);
  return [
    { change, notes: campaign.entities, title: titleOf(change), reason: "You asked for it.", confidence: "explicit" },
  ];
}

export async function types(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const name = textInput(input, "name");
  const suggestions = name ? asked(campaign, name, input) : await suggestTypes(campaign, job.pace);
  const proposalFor = ({ change, title, reason, confidence }: TypeSuggestion, caution = ""): Proposal => ({
    title,
    reason: `${reason} ${caution}`.trim(),
    confidence: caution ? "inferred" : confidence,
    path: TYPES_PATH,
    apply: (draft) => applyTypeChange(draft, campaign, change),
  });
  const { seen } = await simulate(
    job,
    campaign,
    suggestions.map((suggestion) => proposalFor(suggestion)),
  );
  const effectsOn = ({ notes }: TypeSuggestion): [string, string][] =>
    notes.flatMap(({ path }) => (seen.has(path) ? [[path, seen.get(path) ?? ""]] : []));
  return propose(
    job,
    "Extend the schema",
    suggestions.map((suggestion) => proposalFor(suggestion, describeEffects(effectsOn(suggestion)))),
    { remembers: !name },
  );
}
