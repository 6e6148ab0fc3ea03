// What a note says about its subject, whether in properties, in `**Key**: value` lines or under a heading.
import { addTo, memo, unique } from "../../../basics/collections";
import { referredTo, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { allRelationships } from "../../../campaign/graph";
import { escapeMarkdown, shorten } from "../../../markdown/writing";
import { wordsOf } from "../../../text/fold";
import type { Note } from "../../../vault/note";
import { fieldOf, keyOf, textsOf } from "../../../vault/values";
import { linkTo } from "../linking";
import { joinLines } from "../text";
import { asOneText, descriptionIn } from "./prose";
import { readable } from "./readable";

const BOLD_LINE = /^[ \t>*-]*\*\*([^*:\n]{2,30})(?::\*\*|\*\*:)[ \t]*(\S.*)$/gm;
/** What a template leaves to be filled in. */
const PLACEHOLDER = /^(\[[^\]]*\]|tbd|todo|n\/a|\W*)$/i;
const DETAIL_LENGTH = 240;

type Details = Map<string, () => string>;

function byKey(entries: [key: string, read: () => string][]): Details {
  return new Map(entries.reverse().map(([key, read]) => [keyOf(key), read]));
}

/** A note's properties, its `**Key**: value` lines and its sections, in that order of trust. */
const detailsOf = memo(({ data, body, text, blocks }: Note): Details[] => [
  byKey(Object.entries(data).map(([key, value]) => [key, () => textsOf(value).join(", ")])),
  byKey([...body.matchAll(BOLD_LINE)].map(([, key = "", value = ""]) => [key, () => value])),
  byKey(
    blocks.sections.map(({ title, contentStart, end }) => [
      wordsOf(title),
      () => text.slice(contentStart, end).replace(/^#.*/gm, ""),
    ]),
  ),
]);

function tidy(markdown: string | undefined, most: number): string | undefined {
  if (!markdown) return undefined;
  const text = joinLines(readable(markdown).replace(/^.*: \[[^\]]*\]\s*$/gm, ""));
  return PLACEHOLDER.test(text) ? undefined : shorten(text, most);
}

/** The plain text of the first of these keys that the note fills in. */
export function detail({ note, part }: Entity, keys: readonly string[], most = DETAIL_LENGTH): string | undefined {
  // What a journal says of itself is not about one of its sessions.
  if (part) return undefined;
  const wanted = keys.map(keyOf);
  for (const details of detailsOf(note)) {
    for (const key of wanted) {
      const text = tidy(details.get(key)?.(), most);
      if (text) return text;
    }
  }
  return undefined;
}

/** A sentence or two that say what it is. */
export function summaryOf(entity: Entity): string | undefined {
  return (
    detail(entity, ["summary", "quick description"]) ??
    tidy(asOneText(descriptionIn(entity.note.body)), DETAIL_LENGTH) ??
    detail(entity, ["description", "occupation", "role", "epithet"])
  );
}

export const stateOf = memo((entity: Entity) => detail(entity, ["status", "current status", "state"], 80));

export const motiveOf = memo((entity: Entity) =>
  detail(entity, ["motive", "goal", "goals", "motivation", "motivations", "wants", "objective", "primary concern"]),
);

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
