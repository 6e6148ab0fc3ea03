// What a note says about its subject, whether in properties, in `**Key**: value` lines or under a heading.
import { referredTo, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { allRelationships } from "../../campaign/graph";
import { plainText } from "../../campaign/view/player-text";
import { addTo, memo, unique } from "../../vault/collections";
import type { Note } from "../../vault/note";
import { wordsOf } from "../../vault/text";
import { fieldOf, keyOf, textsOf } from "../../vault/values";
import { linkTo } from "../linking";
import { runOn, shorten } from "../markdown";
import { escapeMarkdown } from "../../vault/markdown";

const BOLD_LINE = /^[ \t>*-]*\*\*([^*:\n]{2,30})(?::\*\*|\*\*:)[ \t]*(\S.*)$/gm;
/** What a template leaves to be filled in. */
const PLACEHOLDER = /^(\[[^\]]*\]|tbd|todo|n\/a|\W*)$/i;
const DETAIL_LENGTH = 240;

const boldLines = memo((note: Note) => {
  const lines = new Map<string, string>();
  for (const [, key = "", value = ""] of note.body.matchAll(BOLD_LINE))
    if (!lines.has(keyOf(key))) lines.set(keyOf(key), value);
  return lines;
});

/** The words of a stretch of a note, with its secrets and without the marks around them. */
export function readable(markdown: string): string {
  return plainText(markdown.replace(/<!-- \/?(campaign-vault:|gm-only|spoiler).*?-->|^```[^]*?^```/gm, ""));
}

function tidy(markdown: string | undefined, most: number): string | undefined {
  const text = runOn(readable(markdown ?? "").replace(/^.*: \[[^\]]*\]\s*$/gm, ""));
  return PLACEHOLDER.test(text) ? undefined : shorten(text, most);
}

/** The plain text of the first of these keys that the note fills in. */
export function detail({ note }: Entity, keys: readonly string[], most = DETAIL_LENGTH): string | undefined {
  const underHeading = (key: string): string | undefined => {
    const found = note.blocks.sections.find(({ title }) => keyOf(wordsOf(title)) === keyOf(key));
    return found && note.text.slice(found.contentStart, found.end).replace(/^#.*/gm, "");
  };
  const readers = [
    (key: string): string => textsOf(fieldOf(note.data, key)).join(", "),
    (key: string): string | undefined => boldLines(note).get(keyOf(key)),
    underHeading,
  ];
  for (const read of readers) {
    for (const key of keys) {
      const text = tidy(read(key), most);
      if (text) return text;
    }
  }
  return undefined;
}

/** A sentence or two that say what it is. */
export function gist(entity: Entity): string | undefined {
  const paragraph = /^[\p{L}"“[][^\n]{20,}(\n[\p{L}[][^\n]*)*/mu.exec(entity.note.body)?.[0];
  return (
    detail(entity, ["summary", "quick description"]) ??
    tidy(paragraph, DETAIL_LENGTH) ??
    detail(entity, ["description", "occupation", "role", "epithet"])
  );
}

export const stateOf = (entity: Entity): string | undefined =>
  detail(entity, ["status", "current status", "state"], 80);

export const motiveOf = (entity: Entity): string | undefined =>
  detail(entity, ["motive", "goal", "goals", "motivation", "motivations", "wants", "objective", "primary concern"]);

const relationIndex = memo((campaign: Campaign) => {
  const inverses = new Map<string, string>();
  for (const { name, inverse } of campaign.schema.relationships.values())
    inverses.set(name, inverse ?? name).set(inverse ?? name, name);
  const index = new Map<Entity, { type: string; other: Entity }[]>();
  for (const { from, to, type } of allRelationships(campaign)) {
    if (!to) continue;
    addTo(index, from, { type, other: to });
    addTo(index, to, { type: inverses.get(type) ?? "", other: from });
  }
  return index;
});

/** The notes that it has one of these relationships with, on whichever of the two that is written. */
export function related(campaign: Campaign, entity: Entity, ...types: string[]): Entity[] {
  const all = relationIndex(campaign).get(entity) ?? [];
  return unique(all.filter(({ type }) => types.includes(type)).map(({ other }) => other));
}

/** Links to the related notes, else whatever the note says under these keys, as Markdown. */
function relatedOrSaid(campaign: Campaign, entity: Entity, types: string[], keys: string[]): string | undefined {
  const named = referredTo(campaign, fieldOf(entity.note.data, ...keys), entity.path);
  const links = unique([...related(campaign, entity, ...types), ...named]).map((other) => linkTo(campaign, other));
  return links.join(", ") || escapeMarkdown(detail(entity, keys, 80) ?? "") || undefined;
}

export function placeOf(campaign: Campaign, entity: Entity): string | undefined {
  const keys = ["located_at", "current location", "location", "last known location"];
  return relatedOrSaid(campaign, entity, ["located_at", "headquartered_at"], keys);
}

export function factionOf(campaign: Campaign, entity: Entity): string | undefined {
  return relatedOrSaid(
    campaign,
    entity,
    ["member_of", "leads"],
    ["faction", "factions", "affiliation", "organization"],
  );
}
