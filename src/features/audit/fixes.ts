// The kinds of fix that rules offer.
import { UserError } from "../../basics/errors";
import { named, type Campaign } from "../../campaign/campaign";
import { canonStatusPlace, keyIn } from "../../campaign/claims/reading/fields";
import type { NotePlace } from "../../campaign/claims/reading/place";
import { createNote } from "../../campaign/editing/new-note";
import { linkTo, moveNote, redirectLinks } from "../../campaign/editing/relink";
import type { Entity } from "../../campaign/entity";
import type { Relationship } from "../../campaign/graph";
import { asLink, displayOf, findLinks, restoreLink } from "../../markdown/links";
import { spanAt } from "../../text/spans";
import type { Draft } from "../../vault/draft";
import { folderOf } from "../../vault/paths";
import { sameValue } from "../../vault/properties";
import { itemsOf, numberOf } from "../../vault/values";
import type { Properties } from "../../vault/yaml";
import type { Fix } from "./rule";

export function setField(entity: Entity, field: string, value: unknown, label?: string): Fix {
  return {
    label: label ?? `Set ${field} to ${String(value)} in ${entity.name}`,
    apply: (draft) => draft.setProperties(entity.path, { [keyIn(entity, field) ?? field]: value }),
  };
}

export function setCanon(entity: Entity, status: string): Fix {
  const { field = "canon_status" } = canonStatusPlace(entity);
  return setField(entity, field, status, `Mark ${entity.name} as ${status}`);
}

/** Puts a value in place of the one that stands in a property or in the body. */
export function write(draft: Draft, { source, field, span }: NotePlace, value: string): void {
  if (span) draft.replace(source.note.path, span, value);
  else if (field) draft.setProperties(source.path, { [field]: numberOf(value) ?? value });
}

export function rewrite(spots: readonly NotePlace[], value: string, label: string): Fix {
  return { label, apply: (draft) => spots.forEach((spot) => write(draft, spot, value)) };
}

export function askFor(spots: readonly NotePlace[], asks: string, label: string): Fix {
  return { label, asks, apply: (draft, _, answer) => spots.forEach((spot) => write(draft, spot, answer)) };
}

export function rename({ path, name }: Entity): Fix {
  return {
    label: `Rename ${name}`,
    asks: "New name",
    apply: (draft, _, answer) => moveNote(draft, path, draft.freePath(folderOf(path), answer)),
  };
}

/** Marks one note as replaced by another and redirects its links. Both notes stay, so that nothing is lost. */
export function supersede(old: Entity, kept: Entity): Fix {
  const [oldName, keptName] = old.name === kept.name ? [old.path, kept.path] : [old.name, kept.name];
  return {
    label: `They are one: mark ${oldName} as superseded by ${keptName}`,
    apply(draft, campaign) {
      redirectLinks(draft, old.path, kept.path);
      setCanon(old, "SUPERSEDED").apply(draft, campaign, "");
      draft.setProperties(old.path, { superseded_by: linkTo(draft, kept.path) });
    },
  };
}

export function createStub(name: string, type: string): Fix {
  return {
    label: `Create a stub for ${name}`,
    apply: (draft, campaign) => void createNote(draft, campaign, { type, name, properties: { canon_status: "STUB" } }),
  };
}

/** A link, where it is written. */
export interface LinkUse extends NotePlace {
  target: string;
}

/** Points links at the note `path`. With `keepWords`, they still show what they did. */
export function repoint(draft: Draft, uses: readonly LinkUse[], path: string, keepWords: boolean): void {
  const respelled = (text: string, target: string, inTable = false): string => {
    const [link] = findLinks(text);
    if (link?.target !== target) return text;
    const label = link.label ?? (keepWords && !link.embed ? displayOf(link) : undefined);
    const written = linkTo(draft, path, label)
      .replace(/\||\]\]$/, (mark) => (link.subpath ? `#${link.subpath}` : "") + mark)
      .replace("|", inTable ? "\\|" : "|");
    return text.slice(0, link.start) + (link.embed ? "!" : "") + written + text.slice(link.end);
  };
  for (const { source, field, span, target } of uses) {
    if (span) {
      const { text, blocks } = source.note;
      const inTable = spanAt(blocks.tables, span.start) !== undefined;
      draft.replace(source.path, span, respelled(text.slice(span.start, span.end), target, inTable));
    } else if (field) {
      const value = draft.properties(source.path)[field];
      draft.setProperties(source.path, { [field]: mapTexts(value, (text) => respelled(text, target)) });
    }
  }
}

function mapTexts(given: unknown, change: (text: string) => string): unknown {
  const value = restoreLink(given);
  if (typeof value === "string") return change(value);
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, mapTexts(inner, change)]));
}

/** Changes one entry of a `relationships` list. Undefined removes it. */
export function changeEntry(draft: Draft, { from, field, details }: Relationship, entry: Properties | undefined): void {
  const entries = itemsOf(draft.properties(from.path)[field]);
  const index = entries.findLastIndex((other) => sameValue(other, details));
  if (index !== -1) entries.splice(index, 1, ...(entry ? [entry] : []));
  draft.setProperties(from.path, { [field]: mapTexts(entries, (text) => text) });
}

export function removeRelationship(relationship: Relationship): Fix {
  const { from, field, target, type, details } = relationship;
  return {
    label: `Remove "${type} ${target}" from ${from.name}`,
    apply(draft) {
      if (details) return changeEntry(draft, relationship, undefined);
      const items = itemsOf(draft.properties(from.path)[field]);
      const index = items.findLastIndex((item) => (asLink(item)?.target ?? item) === target);
      const rest = items.filter((_, other) => other !== index);
      draft.setProperties(from.path, { [field]: rest.length > 0 ? rest : undefined });
    },
  };
}

/** The path of the note that the GM's answer names. */
export function noteCalled(campaign: Campaign, answer: string): string {
  const name = asLink(answer)?.target ?? answer;
  const path = campaign.vault.resolve(name, "") ?? named(campaign, name)[0]?.path;
  if (!path) throw new UserError(`There is no note "${name}" in this vault. Give its name or its path.`);
  return path;
}
