import { unique } from "../../basics/collections";
import { lineEndingOf } from "../../text/strings";
import type { ChangeSet } from "../../vault/changes";
import type { Draft } from "../../vault/draft";
import { STATE_FOLDER } from "../../vault/journal";
import { CONFIG_PATH } from "./config";
import ENTITY_TYPES from "./defaults/entity-types.md?raw";
import INDEX from "./defaults/index.md?raw";
import PLAYERS from "./defaults/players.md?raw";
import RELATIONSHIP_TYPES from "./defaults/relationship-types.md?raw";
import TYPE_RULES from "./defaults/type-rules.md?raw";
import VAULT_CONFIG from "./defaults/vault-config.md?raw";
import { META_FOLDER } from "./meta-note";
import { RELATIONSHIPS_PATH } from "./relationships";
import type { Schema } from "./schema";
import { emptyValue, templatePath, templateText } from "./templates";
import { RULES_PATH } from "./type-rules";
import { TYPES_PATH } from "./types";

export const PLAYERS_PATH = `${META_FOLDER}/players.md`;
export const INDEX_PATH = `${META_FOLDER}/index.md`;

export const META_NOTES: Record<string, string> = {
  [CONFIG_PATH]: VAULT_CONFIG,
  [TYPES_PATH]: ENTITY_TYPES,
  [RELATIONSHIPS_PATH]: RELATIONSHIP_TYPES,
  [RULES_PATH]: TYPE_RULES,
  [PLAYERS_PATH]: PLAYERS,
  [INDEX_PATH]: INDEX,
};

const PORTRAIT_FOLDERS = ["characters", "locations", "factions", "items", "creatures"];

/** What must stay out of git. */
export function privateFolders({ config }: Schema): string[] {
  return [`${config.raw_folder}/`, `${STATE_FOLDER}/`, `${config.site_folder}-gm/`];
}

/** Adds what is missing of `_meta`, the templates and the folders. */
export function planSetup(draft: Draft, schema: Schema, notes: Record<string, string>): ChangeSet {
  const { config } = schema;
  for (const [path, text] of Object.entries(notes)) if (!draft.exists(path)) draft.create(path, text);

  const types = [...schema.types.values()].filter((type) => type.folder);
  for (const type of types) {
    const path = templatePath(config, type);
    const template = draft.vault.notes.get(path);
    if (!draft.exists(path)) draft.create(path, templateText(type));
    // A template follows the schema in what is required. The rest of it is the GM's.
    const lacking = template && !template.problem ? type.required.filter((field) => !(field in template.data)) : [];
    for (const field of lacking) draft.setProperties(path, { [field]: emptyValue(type.fields[field]) });
  }

  // Sessions and scenes live in their chapter's folder, and kills and rolls beside their session.
  const topLevel = types.filter((type) => type.lineage.includes("entity") || type.name === "chapter");
  const folders = unique([
    config.raw_folder,
    config.inbox_folder,
    ...PORTRAIT_FOLDERS.map((kind) => `${config.attachments_folder}/${kind}`),
    ...topLevel.flatMap((type) => type.folder ?? []),
  ]);
  return { ...draft.changeSet("Set up the vault"), folders: folders.filter((folder) => !draft.exists(folder)) };
}

/** `before` is null if there is no such file yet. */
export function ignoreInGit(draft: Draft, before: string | null, entries: string[]): void {
  const text = before ?? "";
  const bare = (line: string): string => line.trim().replace(/^\/|\/$/g, "");
  const missing = entries.filter((entry) => !text.split("\n").some((line) => bare(line) === bare(entry)));
  if (missing.length === 0) return;
  const eol = lineEndingOf(text);
  const gap = text === "" || text.endsWith("\n") ? "" : eol;
  draft.put({ path: ".gitignore", before, after: text + gap + missing.join(eol) + eol });
}
