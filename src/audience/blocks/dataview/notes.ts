// The notes that a query can find: the pages of one view, each with what its reader may know of it.
import { addTo, memo, unique } from "../../../basics/collections";
import type { Entity } from "../../../campaign/entity";
import { writtenRelationships } from "../../../campaign/graph";
import { readTypeWords } from "../../../conventions/note-types/type-words";
import { findTags } from "../../../markdown/tags";
import { spanAt } from "../../../text/spans";
import { fileNameOf, isInside } from "../../../vault/paths";
import { fieldOf, keyOf, textsOf } from "../../../vault/values";
import { isDroppedAt } from "../../open-text";
import type { PlayerText } from "../../player-text";
import { everySession, ONLY_COUNTED, type Fact, type Page, type SessionView } from "../../view";
import { everyEntity } from "../../visibility";
import type { Scope } from "../context";
import { compare } from "./values";

export interface IndexedNote {
  page: Page;
  entity: Entity;
  session?: SessionView;
  /** Its body and its record, as far as they are shown. */
  texts: PlayerText[];
  /** The public ones that its own properties state, by the loose key of each property. */
  relationships: Map<string, Fact[]>;
  /** Ids of pages. */
  outlinks: string[];
  inlinks: string[];
  /** In lower case, without the `#`. */
  tags: () => string[];
  hasTag: (tag: string) => boolean;
  isIn: (folder: string) => boolean;
  /** Whether a word, such as "NPCs", says no more of the note than what kind it is. */
  isOwnKind: (word: string) => boolean;
}

const typeWordsOf = memo(readTypeWords);

/** The tags of the properties and of the open text. One in a secret, or in a field that is not shown, does not count. */
function tagsOf({ audience }: Scope, entity: Entity): string[] {
  const { note, part } = entity;
  const listed = part || audience.withholds("tags") ? [] : textsOf(fieldOf(note.data, "tags", "tag"));
  const open = audience.body(entity);
  const isTagField = (key: string): boolean => /^tags?$/.test(key) && !audience.withholds("tags");
  const isShut = (offset: number): boolean =>
    !spanAt(open, offset) || spanAt(note.code, offset) !== undefined || isDroppedAt(note, offset, isTagField);
  const written = open.length > 0 ? findTags(note.text, note.bodyStart, isShut).map(({ name }) => name) : [];
  const names = [...listed.join().split(/[,\s]+/), ...written];
  return unique(names.map((name) => name.replace(/^#/, "").toLowerCase()).filter(Boolean));
}

function relationshipsOf({ campaign, audience, view }: Scope, entity: Entity): Map<string, Fact[]> {
  const facts = new Map<string, Fact[]>();
  for (const relationship of entity.part ? [] : writtenRelationships(campaign, entity)) {
    const other = view.pages.get(audience.follow(relationship.target, entity.path)?.path ?? "");
    if (other && audience.knows(relationship))
      addTo(facts, keyOf(relationship.field), { text: other.name, page: other.id });
  }
  return facts;
}

/**
 * A folder or a tag is never shown, but it may pick published notes. It picks a card only if it names the card's kind,
 * since a list of the folder "Cultists" would give away someone whom the party has only met.
 */
function indexed(scope: Scope, entity: Entity, page: Page, session: SessionView | undefined): IndexedNote {
  const { named } = typeWordsOf(scope.campaign.schema);
  const isOwnKind = (word: string): boolean => page.lineage.includes(named(word) ?? "");
  const isFull = page.level === "full";
  const relationships = isFull ? relationshipsOf(scope, entity) : new Map<string, Fact[]>();
  const texts = [page.body, session?.record].filter((text) => text !== undefined);
  const facts = [...Object.values(page.facts).flat(), ...[...relationships.values()].flat()];
  const linked = facts.flatMap((fact) => fact.page ?? []);
  let known: string[] | undefined;
  const withParents = (tag: string): string[] => tag.split("/").map((_, i, all) => all.slice(0, i + 1).join("/"));
  const tags = (): string[] =>
    (known ??= unique(tagsOf(scope, entity).flatMap(withParents)).filter(
      (tag) => isFull || tag.split("/").every(isOwnKind),
    ));
  return {
    page,
    entity,
    session,
    texts,
    relationships,
    outlinks: unique([...texts.flatMap(({ links }) => links), ...linked]),
    inlinks: [],
    tags,
    hasTag: (tag) => tags().includes(tag.replace(/^#/, "").toLowerCase()),
    isIn: (folder) =>
      folder === "" ||
      [folder, `${folder}.md`].includes(entity.note.path) ||
      (isInside(entity.note.path, folder) && (isFull || session !== undefined || isOwnKind(fileNameOf(folder)))),
    isOwnKind,
  };
}

/** By id, in the order of their names. The order of their paths would tell of their folders. */
export const indexOf = memo((scope: Scope): Map<string, IndexedNote> => {
  const { campaign, view } = scope;
  const sessions = new Map(everySession(view).map((session) => [session.page, session]));
  const notes = everyEntity(campaign).flatMap((entity) => {
    const page = view.pages.get(entity.path);
    const hasPage = page && !page.lineage.some((type) => ONLY_COUNTED.includes(type));
    return hasPage ? indexed(scope, entity, page, sessions.get(page)) : [];
  });
  notes.sort((a, b) => compare(a.page.name, b.page.name));
  const inlinks = new Map<string, string[]>();
  for (const { page, outlinks } of notes) for (const id of outlinks) addTo(inlinks, id, page.id);
  return new Map(notes.map((note) => [note.page.id, { ...note, inlinks: inlinks.get(note.page.id) ?? [] }]));
});
