// Makes a note from its type's template: the vault's own in the templates folder, else the one that the schema gives.
import { UserError } from "../../basics/errors";
import { folderFor } from "../../conventions/schema/schema";
import { templatePath, templateText } from "../../conventions/schema/templates";
import type { NoteType } from "../../conventions/schema/types";
import { escapeMarkdown } from "../../markdown/writing";
import { wordsOf } from "../../text/fold";
import { spanAt } from "../../text/spans";
import { lineEndingOf } from "../../text/strings";
import type { Draft } from "../../vault/draft";
import { ID_FIELD } from "../../vault/ledger";
import { Note } from "../../vault/note";
import { folderOf, joinPath, pathKey, safeFileName, stemOf } from "../../vault/paths";
import { setProperties } from "../../vault/properties";
import { appendBlock } from "../../vault/regions";
import { textsOf } from "../../vault/values";
import type { Properties } from "../../vault/yaml";
import type { Campaign } from "../campaign";
import { addFile } from "./relink";

export interface NewNote {
  type: string;
  name: string;
  /** The default is the type's folder, or for a scene or session the one beside its chapter. */
  folder?: string;
  /** The path of the chapter note that a scene or session belongs to. */
  chapter?: string;
  /** Set over the template's. Undefined values are passed over. */
  properties?: Properties;
  /** Markdown for the template's first section that is no secret. */
  text?: string;
  /** Markdown by heading. A heading that the template lacks is added, above its secret sections unless it is one. */
  sections?: Record<string, string>;
}

const TITLE = /\{\{\s*(title|name)\s*\}\}|<%[-_]?\s*tp\.file\.title\s*[-_]?%>/gi;
const DATE = /\{\{\s*date\s*\}\}/gi;
// Plain words stand in while the YAML is parsed, since a name may hold anything.
const [TITLE_MARK, DATE_MARK] = ["CampaignVaultTitle", "CampaignVaultDate"];

/** Where a new note of a type goes. A chapter has a folder of its own, which holds its sessions and scenes. */
export function folderForNew({ schema }: Campaign, { type, name, chapter }: NewNote): string {
  const folder = folderFor(schema, type);
  const lineage = schema.types.get(type)?.lineage ?? [];
  if (lineage.includes("chapter")) return joinPath(folder, safeFileName(name));
  const home = chapter ? folderOf(chapter) : "";
  const hasOwnFolder = home !== "" && pathKey(home) !== pathKey(folderFor(schema, "chapter"));
  return hasOwnFolder && (lineage.includes("scene") || lineage.includes("session")) ? joinPath(home, folder) : folder;
}

function templateOf({ vault, config }: Campaign, type: NoteType): Note {
  const path = templatePath(config, type);
  const own = vault.notes.get(path);
  if (!own?.text) return new Note(path, templateText(type));
  const template = new Note(path, own.text.replace(TITLE, TITLE_MARK).replace(DATE, DATE_MARK));
  if (template.problem) throw new UserError(`${path}, line ${template.problem.line}: ${template.problem.message}`);
  return template;
}

function fillTemplate(template: Note, name: string, today: string): string {
  const fill = (text: string, title: string): string =>
    text.replaceAll(DATE_MARK, today).replaceAll(TITLE_MARK, () => title);
  const updates: Properties = { [ID_FIELD]: undefined };
  for (const [key, value] of Object.entries(template.data)) {
    if (key !== ID_FIELD) updates[key] = JSON.parse(fill(JSON.stringify(value), JSON.stringify(name).slice(1, -1)));
  }
  const tags = textsOf(updates.tags);
  if (tags.includes("template")) updates.tags = tags.filter((tag) => tag !== "template");
  const text = template.text.slice(0, template.bodyStart) + fill(template.body, escapeMarkdown(name));
  return setProperties(template.path, text, updates);
}

function insertBlock(text: string, at: number, block: string): string {
  const rest = text.slice(at).replace(/^(\r?\n)+/, "");
  return appendBlock(text.slice(0, at), block) + (rest && lineEndingOf(text) + rest);
}

/** Puts Markdown under a heading, or with no heading under the first that is no secret. */
function fillSection({ schema }: Campaign, text: string, heading: string | undefined, content: string): string {
  const note = new Note("", text);
  const secrets = note.secrets(schema.isSecretHeading).spans;
  const sections = note.blocks.sections.filter(({ level }) => level > 1);
  const section = sections.find(({ title, start }) =>
    heading === undefined ? !spanAt(secrets, start) : wordsOf(title) === wordsOf(heading),
  );
  if (section) return insertBlock(text, section.contentStart, content);
  const isSecret = heading !== undefined && schema.isSecretHeading(heading);
  const firstSecret = isSecret ? undefined : sections.find(({ title }) => schema.isSecretHeading(title));
  return insertBlock(text, firstSecret?.start ?? text.length, heading ? `## ${heading}\n\n${content}` : content);
}

/** Adds the note to the draft under a free name, and gives its path. */
export function createNote(draft: Draft, campaign: Campaign, wanted: NewNote): string {
  const { types } = campaign.schema;
  const type = types.get(wanted.type);
  if (!type) throw new UserError(`There is no type "${wanted.type}". Use one of ${[...types.keys()].join(", ")}.`);
  const path = draft.freePath(wanted.folder ?? folderForNew(campaign, wanted), wanted.name);

  const given = Object.entries(wanted.properties ?? {}).filter(([, value]) => value !== undefined);
  const spelling = stemOf(path) === wanted.name ? {} : { name: wanted.name };
  let text = fillTemplate(templateOf(campaign, type), wanted.name, campaign.today);
  text = setProperties(path, text, { type: type.name, ...spelling, ...Object.fromEntries(given) });
  // Each part is placed before any is written, so that a heading inside one is not taken for the template's.
  const parts = [[undefined, wanted.text ?? ""] as const, ...Object.entries(wanted.sections ?? {})];
  const slots = parts.filter(([, content]) => content.trim());
  for (const [index, [heading]] of slots.entries())
    text = fillSection(campaign, text, heading, `CampaignVaultSlot${index}.`);
  const eol = lineEndingOf(text);
  const filled = text.replace(/CampaignVaultSlot(\d+)\./g, (_, index: string) =>
    (slots[Number(index)]?.[1] ?? "").trim().replace(/\r?\n/g, eol),
  );
  addFile(draft, path, filled);
  return path;
}
