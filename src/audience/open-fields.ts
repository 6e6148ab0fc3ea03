// The properties and names of a note that players may know.
import { memo } from "../basics/collections";
import type { Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { wordsOf } from "../text/fold";
import { fieldOf, keyOf, textsOf } from "../vault/values";

export function isHiddenField(campaign: Campaign, field: string): boolean {
  return campaign.config.hidden_fields.some((hidden) => keyOf(hidden) === keyOf(field));
}

export const EXCLUDED_FIELDS = "publish_exclude_fields";

/** Whether the note itself keeps one of its properties from players. */
export function excludesField({ note }: Entity, field: string): boolean {
  return textsOf(fieldOf(note.data, EXCLUDED_FIELDS)).some((excluded) => keyOf(excluded) === keyOf(field));
}

const allowLists = memo<Campaign, Map<string, string[]>>(() => new Map());

/** The properties that a card shows, or a full page. */
export function allowedFields(campaign: Campaign, { type }: Entity, level: "card" | "full"): string[] {
  const known = allowLists(campaign);
  let fields = known.get(`${level} ${type}`);
  if (!fields) {
    const { card = [], public: published = [] } = campaign.schema.types.get(type ?? "") ?? {};
    const all = level === "full" ? [...card, ...published, ...campaign.config.public_fields] : card;
    known.set(`${level} ${type}`, (fields = all.filter((field) => !isHiddenField(campaign, field))));
  }
  return fields;
}

/** The gm-apprentice tools list a note's secret names apart. */
export function gmAliases({ note }: Entity): string[] {
  return textsOf(fieldOf(note.data, "gm_aliases"));
}

/** An alias counts only if it is part of the name. Any other may be a disguise, which a card would give away. */
export function openNames({ name, aliases }: Entity): string[] {
  const words = aliases.length > 0 ? wordsOf(name).split(" ") : [];
  const isPartOfName = (alias: string): boolean =>
    wordsOf(alias)
      .split(" ")
      .every((word) => words.includes(word));
  return [name, ...aliases.filter(isPartOfName)];
}
