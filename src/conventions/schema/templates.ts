import { joinPath, safeFileName } from "../../vault/paths";
import { composeNote } from "../../vault/properties";
import type { Properties } from "../../vault/yaml";
import type { Config } from "./config";
import type { FieldKind, NoteType } from "./types";

/** Bookkeeping that a new note does not need to show. */
const UNLISTED = ["source", "createdSession", "asOfSession", "lastUpdated"];

export function templatePath(config: Config, type: NoteType): string {
  const word = type.name.length <= 3 ? type.name.toUpperCase() : type.label.replace(/ /g, "_");
  return joinPath(config.templates_folder, `${safeFileName(`_Template_${word}`)}.md`);
}

export function emptyValue(kind: FieldKind | undefined): unknown {
  return kind === "list" || kind === "links" ? [] : null;
}

export function templateText(type: NoteType): string {
  const properties: Properties = { type: type.name };
  for (const [field, kind] of Object.entries(type.fields)) {
    if (!UNLISTED.includes(field) || type.required.includes(field)) properties[field] = emptyValue(kind);
  }
  return composeNote(
    { ...properties, canon_status: "DRAFT" },
    type.sections.map((title) => `## ${title}\n`).join("\n"),
  );
}
