// Whom a labelled line or a row of a table is about, and whom its value names.
import { findLinks } from "../../../markdown/links";
import { outerListItems } from "../../../markdown/lists";
import { wordsOf } from "../../../text/fold";
import { spanAt } from "../../../text/spans";
import { follow, hasType, type Campaign } from "../../campaign";
import type { Entity } from "../../entity";
import type { Subject } from "../claim";
import type { Labelled } from "../reading/labels";
import { headingsAt } from "../reading/notes";
import { lineAround, textIn } from "../reading/place";
import { isUntypedName, subjectOf, subjectsOf } from "../subjects";
import { factOf } from "./keys";
import { isTieLabel } from "./ties";

/** Headings under which a line is about another time or another person. */
const ELSEWHERE =
  /\b(backstory|formerly|former|previous\w*|past|childhood|early life|session \d+|flashback|family|children|relatives|relationships?|members|companions?|allies|enemies|contacts|npcs|staff|inhabitants|residents|quests?|missions?|goals?|canon conflicts|disguise|cover)\b/;

export function isAboutOthers(source: Entity, offset: number): boolean {
  const own = wordsOf(source.name);
  return headingsAt(source, offset).some((title) => ELSEWHERE.test(wordsOf(title)) && !wordsOf(title).includes(own));
}

export const nameIn = (text: string): string =>
  text
    .replace(/[*_]{2}|^[\s>*+-]+/g, "")
    .split(/ [-–—(]|[:,]/)[0]
    ?.trim() ?? "";

export function noteNamedBy(campaign: Campaign, source: Entity, text: string): Entity | undefined {
  const [name, [link]] = [nameIn(text), findLinks(text)];
  const found =
    follow(campaign, link && name.startsWith("[") ? link.target : name || text, source.path) ??
    campaign.byPath.get(subjectsOf(campaign).named(name)?.key ?? "");
  return found && (hasType(campaign, found, "entity") || isUntypedName(found)) ? found : undefined;
}

/** Whom a value opens with, unless it goes on to what is theirs. */
export function subjectNamedBy(campaign: Campaign, source: Entity, value: string): Subject | undefined {
  const named = /^[^,(]*\]['’]s\b/.test(value) ? undefined : noteNamedBy(campaign, source, value.replace(/^the /, ""));
  return named && subjectOf(campaign, named);
}

/** Whom a labelled line is about: who opens its line or heads its section, or else the note's own subject. */
export function topicOf(
  campaign: Campaign,
  source: Entity,
  { label, labelStart }: Labelled,
): Entity | string | undefined {
  const { note } = source;
  const line = lineAround(note, labelStart);
  const opening = textIn(note, { start: line.start, end: labelStart }).trim();
  const item = spanAt(outerListItems(note.blocks, { start: 0, end: line.end }), labelStart);
  const parent =
    item && item.start < line.start
      ? textIn(note, lineAround(note, item.start)).replace(/^[\s>]*\S+ +/, "")
      : undefined;
  const above = [opening, parent, headingsAt(source, labelStart)[0]].flatMap((text) => text || []);
  const named = above.map((text) => noteNamedBy(campaign, source, text)).find(Boolean);
  if (named) return named;
  const fits = factOf(campaign, label, source) ?? (isTieLabel(campaign, label) && hasType(campaign, source, "entity"));
  if (!parent && fits && !isAboutOthers(source, labelStart)) return source;
  return above.map(nameIn).find(Boolean);
}
