// What a link in open text may lead to, and which of a note's properties and parts are open.
import { memo } from "../basics/collections";
import { hasType, named, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { prepSections } from "../campaign/sessions/record";
import { asLink, displayOf, type LinkParts } from "../markdown/links";
import { wordsOf } from "../text/fold";
import { mergeSpans, subtractSpans, type Span } from "../text/spans";
import { isImagePath, isInside, isNotePath, stemOf } from "../vault/paths";
import { fieldOf, itemsOf, keyOf, textOf, textsOf } from "../vault/values";

export function secretsOf(campaign: Campaign, { note }: Entity): Span[] {
  return note.secrets(campaign.schema.isSecretHeading).spans;
}

export function bodyLess({ note }: Pick<Entity, "note">, cuts: readonly Span[]): Span[] {
  return subtractSpans({ start: note.bodyStart, end: note.text.length }, mergeSpans(cuts));
}

/** What publishing a note shows of its body. */
export function openBody(campaign: Campaign, entity: Entity): Span[] {
  const secrets = secretsOf(campaign, entity);
  if (hasType(campaign, entity, "session")) return bodyLess(entity, [...secrets, ...prepSections(entity)]);
  return subtractSpans({ start: entity.note.bodyStart, end: entity.note.text.length }, secrets);
}

export function isWithheld(campaign: Campaign, field: string): boolean {
  return campaign.config.hidden_fields.some((hidden) => keyOf(hidden) === keyOf(field));
}

const allowLists = memo<Campaign, Map<string, string[]>>(() => new Map());

/** The properties that a card shows, or a full page. */
export function allowedFields(campaign: Campaign, { type }: Entity, level: "card" | "full"): string[] {
  const known = allowLists(campaign);
  let fields = known.get(`${level} ${type}`);
  if (!fields) {
    const { card = [], public: published = [] } = campaign.schema.types.get(type ?? "") ?? {};
    const all = level === "full" ? [...card, ...published, ...campaign.config.public_fields] : card;
    known.set(`${level} ${type}`, (fields = all.filter((field) => !isWithheld(campaign, field))));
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

const destinations = memo<Campaign, Map<string, Entity>>(() => new Map());

/** Like `follow`, but never by way of a disguise: `[[The Eel]]` does not lead to Maud. */
export function followOpenly(campaign: Campaign, target: string, from: string): Entity | undefined {
  const known = destinations(campaign);
  const before = known.get(target);
  if (before) return before;
  const path = campaign.vault.resolve(target, from);
  const found = path ? campaign.byPath.get(path) : openlyNamed(campaign, isNotePath(target) ? stemOf(target) : target);
  if (found && campaign.vault.meansOne(target)) known.set(target, found);
  return found;
}

/** The notes that a kill names as its victim, never by way of a disguise. */
export function victimsOf(campaign: Campaign, { note, path }: Entity): Entity[] {
  return itemsOf(fieldOf(note.data, "creature", "victim")).flatMap((item) => {
    const target = asLink(item)?.target ?? textOf(item);
    return (target && followOpenly(campaign, target, path)) || [];
  });
}

function openlyNamed(campaign: Campaign, name: string): Entity | undefined {
  const matches = named(campaign, name).filter(
    (entity) =>
      (allowedFields(campaign, entity, "card").includes("aliases") &&
        !gmAliases(entity).map(wordsOf).includes(wordsOf(name))) ||
      [entity.note.name, ...openNames(entity)].some((open) => wordsOf(open) === wordsOf(name)),
  );
  return matches.length === 1 ? matches[0] : undefined;
}

/** The image that a link means, unless it lies in a private folder. */
export function publicImage({ vault, config }: Campaign, target: string, from: string): string | undefined {
  const path = vault.resolve(target, from);
  if (!path || !isImagePath(path) || /[[\]#|]/.test(path)) return undefined;
  const aside = [config.inbox_folder, config.archive_folder, ...config.hidden_folders];
  return aside.some((folder) => isInside(path, folder)) ? undefined : path;
}

/** Whether a link's `#heading` or `#^block` stands within the spans. */
export function holdsPart(entity: Entity, spans: readonly Span[], subpath: string): boolean {
  const { note } = entity;
  if (subpath.startsWith("^")) {
    const ends = (line: string): boolean => line.trimEnd().endsWith(subpath);
    return spans.some(({ start, end }) => note.text.slice(start, end).split("\n").some(ends));
  }
  const isOpen = (heading: string): boolean =>
    note.blocks.sections.some(
      ({ title, start }) =>
        wordsOf(title) === wordsOf(heading) && spans.some((span) => span.start <= start && start < span.end),
    );
  return subpath.split("#").every(isOpen);
}

/** What a reader sees of a link. A file name such as `mires-end` gives way to the name of its page. */
export function labelOf(link: LinkParts, page: Entity | undefined): string {
  const shown = displayOf(link);
  return page && link.target && !link.label && /^\S+[-_]\S+$/.test(shown) ? page.name : shown;
}
