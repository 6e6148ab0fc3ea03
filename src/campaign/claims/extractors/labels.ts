// What `**Age:** 62` lines, inline fields, infoboxes, tables and stat blocks say.
import { asLink, findLinks, replaceLinks } from "../../../markdown/links";
import { outerListItems } from "../../../markdown/lists";
import { wordsOf } from "../../../text/fold";
import { spanAt, type Span } from "../../../text/spans";
import { follow, hasType, type Campaign } from "../../campaign";
import type { Entity } from "../../entity";
import type { Claim, Subject } from "../claim";
import { labelledLines, tableRows, type Labelled } from "../reading/labels";
import { headingsAt } from "../reading/notes";
import { lineAround, textIn } from "../reading/place";
import { ANCESTRY } from "../sentences/words";
import { subjectOf, subjectsOf, withoutNote } from "../subjects";
import { factOf, HAS_OTHER, IS_KIN, statedBy } from "./keys";
import { isTieLabel, tieOfLabel } from "./ties";

/** Headings under which a line is about another time or another person. */
const ELSEWHERE =
  /\b(backstory|formerly|former|previous\w*|past|childhood|early life|session \d+|flashback|family|children|relatives|relationships?|members|companions?|allies|enemies|contacts|npcs|staff|inhabitants|residents|quests?|missions?|goals?|canon conflicts|disguise|cover)\b/;
const FULL_NAME = /^\p{Lu}[\p{Ll}'’-]+(?: \p{Lu}[\p{Ll}'’-]+){0,2}$/u;
/** "Medium humanoid (elf)" heads a printed stat block, and `subtype: elf` stands in one of Fantasy Statblocks. */
const STAT_BLOCK = new RegExp(`(?:(?:small|medium) humanoid \\(|^subtype: "?)(${ANCESTRY})(?=[)"]|\\s*$)`, "im");

export function isAboutOthers(source: Entity, offset: number): boolean {
  const own = wordsOf(source.name);
  return headingsAt(source, offset).some((title) => ELSEWHERE.test(wordsOf(title)) && !wordsOf(title).includes(own));
}

const nameIn = (text: string): string =>
  text
    .replace(/[*_]{2}|^[\s>*+-]+/g, "")
    .split(/ [-–—(]|[:,]/)[0]
    ?.trim() ?? "";

function noteNamedBy(campaign: Campaign, source: Entity, text: string): Entity | undefined {
  const [name, [link]] = [nameIn(text), findLinks(text)];
  const found =
    follow(campaign, link && name.startsWith("[") ? link.target : name || text, source.path) ??
    campaign.byPath.get(subjectsOf(campaign).named(name)?.key ?? "");
  return hasType(campaign, found, "entity") ? found : undefined;
}

/** Whom a value opens with, unless it goes on to what is theirs. */
function subjectNamedBy(campaign: Campaign, source: Entity, value: string): Subject | undefined {
  const named = /^[^,(]*\]['’]s\b/.test(value) ? undefined : noteNamedBy(campaign, source, value.replace(/^the /, ""));
  return named && subjectOf(campaign, named);
}

/** Whom a labelled line is about: who opens its line or heads its section, or else the note's own subject. */
function topicOf(campaign: Campaign, source: Entity, { label, labelStart }: Labelled): Entity | string | undefined {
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

/** "Sister: [[Maud]]" in a person's own note. A line that lists several, or adds a remark, is passed over. */
function kinIn(campaign: Campaign, source: Entity, line: Labelled): Claim[] {
  if (!IS_KIN.test(line.label) || !hasType(campaign, source, "character")) return [];
  const link = asLink(line.value);
  const named = link ? follow(campaign, link.target, source.path) : noteNamedBy(campaign, source, line.value);
  const name = replaceLinks(line.value);
  if (!link && (!FULL_NAME.test(name) || /^(unknown|none|dead|deceased)$/i.test(name))) return [];
  const subject = named ? subjectOf(campaign, named) : withoutNote(name);
  const other = subjectOf(campaign, source);
  return [{ source, span: line, subject, other, attribute: "kin", value: line.label, voice: "narration" }];
}

export function fromLabels(campaign: Campaign, source: Entity): Claim[] {
  const claims = labelledLines(source).flatMap((line) => kinIn(campaign, source, line));
  const add = (label: string, topic: Entity | string | undefined, span: Span & { value: string }): void => {
    const claim = { source, span, value: span.value, voice: "narration", plain: true } as const;
    if (!topic || !span.value) return;
    if (typeof topic !== "string") {
      const attribute = factOf(campaign, label, topic);
      const [subject, other] = [subjectOf(campaign, topic), subjectNamedBy(campaign, source, span.value)];
      const tie = other && tieOfLabel(campaign, label, subject, other);
      if (attribute)
        claims.push({ ...claim, attribute, subject, other: HAS_OTHER.test(attribute) ? other : undefined });
      else if (tie) claims.push({ ...claim, attribute: "related", subject, other, value: tie, plain: false });
      return;
    }
    // Of someone with no note, only what cannot change is worth comparing.
    const attribute = statedBy(label).find(([fact]) => /^(age|ancestry|born)$/.test(fact))?.[0];
    if (attribute && FULL_NAME.test(topic))
      claims.push({ ...claim, attribute, subject: { ...withoutNote(topic), doubtful: true } });
  };
  for (const line of labelledLines(source))
    if (statedBy(line.label).length > 0 || isTieLabel(campaign, line.label))
      add(line.label, topicOf(campaign, source, line), line);
  for (const row of tableRows(source)) {
    if (![...row.keys()].some((title) => statedBy(title).length > 0)) continue;
    const first = [...row.values()][0]?.value ?? "";
    const topic = noteNamedBy(campaign, source, first) ?? nameIn(first);
    for (const [title, cell] of [...row].slice(1)) add(title, topic, cell);
  }
  const block = hasType(campaign, source, "character") ? STAT_BLOCK.exec(source.note.text) : null;
  if (block?.[1]) {
    const end = block.index + block[0].length;
    add("ancestry", source, { start: end - block[1].length, end, value: block[1] });
  }
  return claims;
}
