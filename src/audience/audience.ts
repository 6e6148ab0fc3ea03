// Who is reading: each choice in which the players' view and the GM's copy differ.
import type { Pace } from "../basics/pace";
import { follow, hasType, ofType, storyNotes, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import type { Relationship } from "../campaign/graph";
import {
  findingAmong,
  realNamesIn,
  replaceRealNames,
  type RealNameFinder,
  type Surroundings,
} from "../campaign/people/real-names";
import { findRecord } from "../campaign/sessions/record";
import { everyPlayedSession } from "../campaign/sessions/sessions";
import { UNFILTERED, type NoteFilter } from "../campaign/stats/records";
import type { Reveal } from "../conventions/schema/config";
import { asLink } from "../markdown/links";
import { isGmName, isSecretLabel, isSecretVisibility } from "../text/secret-words";
import type { Span } from "../text/spans";
import { ID_FIELD, isOurs } from "../vault/ledger";
import { Note } from "../vault/note";
import { isInside, isImagePath } from "../vault/paths";
import { fieldOf, flagOf, keyOf, textOf } from "../vault/values";
import { allowedFields, gmAliases, isHiddenField, excludesField } from "./open-fields";
import { followOpenly, publicFile, publicImage, victimsOf } from "./open-links";
import { bodyWithout, openBody, revealedSpans } from "./open-parts";
import { openText, textForPlayers, withoutSecrets } from "./open-text";
import type { Reader } from "./reader";
import { NO_SECRET_NAMES } from "./secret-names";
import { pacedPlayerAccess, playerAccess, tellsOfPlay, type Access, type Visibility } from "./visibility";

export interface Audience extends NoteFilter {
  access: Access;
  /** The open part of a note's body. */
  body: (entity: Entity) => readonly Span[];
  /** The Markdown of open spans. */
  read: (entity: Entity, spans: readonly Span[], note?: Note) => string;
  fields: (entity: Entity) => string[];
  withholds: (field: string) => boolean;
  /** The aliases that stay secret even where aliases are public. */
  disguises: (entity: Entity) => string[];
  /** Whether the reader knows which note a kill's victim is. */
  recognises: (kill: Entity, victim: string) => boolean;
  knows: (relationship: Relationship) => boolean;
  follow: (target: string, from: string) => Entity | undefined;
  image: (target: string, from: string) => string | undefined;
  /** The path of any file that may be shown. */
  file: (target: string, from: string) => string | undefined;
  /** Replaces real names, and changes nothing else. */
  rename: (text: string, surroundings?: Surroundings) => string;
}

/** Most values are a word or a link, and need not be parsed. */
const MAY_HOLD_SECRET = /%%|<|\[[!/]|\n|\|[|\]]|[([{].*:/;

export async function audienceFor(campaign: Campaign, reader: Reader, reveal: Reveal, pace: Pace): Promise<Audience> {
  if (reader.kind === "gm") return gmAudience(campaign);
  return playerAudience(campaign, await pacedPlayerAccess(campaign, reveal, pace));
}

/** A player's name must not turn into that of a character whom the others have yet to meet. */
function realNamesFor(campaign: Campaign, sees: (entity: Entity) => boolean): RealNameFinder {
  const find = realNamesIn(campaign);
  const unmet = new Set(ofType(campaign, "pc").flatMap((pc) => (sees(pc) ? [] : pc.name)));
  if (unmet.size === 0) return find;
  return (text) =>
    find(text).map((name) => (unmet.has(name.character ?? "") ? { ...name, replacement: "a guest" } : name));
}

function isSecretRelationship({ details }: Relationship): boolean {
  if (!details) return false;
  return (
    flagOf(fieldOf(details, "secret", "gm_only", "hidden", "private")) === true ||
    flagOf(fieldOf(details, "public", "publish", "known")) === false ||
    ["visibility", "tone"]
      .map((key) => textOf(fieldOf(details, key)) ?? "")
      .some((value) => isSecretVisibility(value) || /^covert/i.test(value))
  );
}

export function playerAudience(campaign: Campaign, access: Access): Audience {
  const { schema, ledger } = campaign;
  const sees = (entity: Entity): boolean => access.levelOf(entity) !== "hidden";
  const findRealNames = realNamesFor(campaign, sees);
  const rename = (text: string, surroundings?: Surroundings): string =>
    replaceRealNames(text, surroundings ? findingAmong(findRealNames, surroundings) : findRealNames);
  const publicTypes = new Set(
    [...schema.relationships.values()].flatMap((type) => (type.public ? [type.name, type.inverse] : [])),
  );

  // What a session's note reveals stands in its record.
  const withRecords = new Set(access.passages.map(({ entity }) => entity));

  // Among rolls, a heading such as "GM" or "[[MJ Watson]]" only says who rolled. Hiding it would falsify the figures.
  const namesRoller = (title: string): boolean =>
    isGmName(title) || (asLink(title) !== undefined && !isSecretLabel(title));
  const isSecretAmongRolls = (title: string): boolean => schema.isSecretHeading(title) && !namesRoller(title);

  function fields(entity: Entity): string[] {
    const { data } = entity.note;
    const allowed = allowedFields(campaign, entity, access.levelOf(entity) === "full" ? "full" : "card");
    // A GM's own `allegiance` may give away a traitor. A generated one says only what the record shows.
    const isGenerated = entity.id && isOurs(ledger, entity.id, "allegiance", data.allegiance);
    const all = isGenerated && !isHiddenField(campaign, "allegiance") ? [...allowed, "allegiance"] : allowed;
    return all.filter((field) => !excludesField(entity, field));
  }

  return {
    access,
    sees,
    rename,
    fields,
    text: (entity) =>
      `\n${withoutSecrets(entity.note, hasType(campaign, entity, "rolls") ? isSecretAmongRolls : schema.isSecretHeading)}`,
    clean: (text) =>
      rename(
        MAY_HOLD_SECRET.test(text) ? withoutSecrets(new Note("", `\n${text}`), schema.isSecretHeading) : text,
      ).trim(),
    body(entity) {
      const level = access.levelOf(entity);
      if (level === "full") return openBody(campaign, entity);
      return level === "card" && !withRecords.has(entity) ? revealedSpans(campaign, entity) : [];
    },
    read: (entity, spans, note = entity.note) =>
      textForPlayers(campaign, note, spans, (key) => fields(entity).some((field) => keyOf(field) === key)),
    disguises: gmAliases,
    recognises: (kill, victim) => victimsOf(campaign, kill).some(({ path }) => path === victim),
    withholds: (field) => isHiddenField(campaign, field),
    knows: (relationship) =>
      publicTypes.has(relationship.type) &&
      !isSecretRelationship(relationship) &&
      !isHiddenField(campaign, relationship.field),
    follow: (target, from) => followOpenly(campaign, target, from),
    image: (target, from) => publicImage(campaign, target, from),
    file: (target, from) => publicFile(campaign, target, from),
  };
}

const BOOKKEEPING = [ID_FIELD, "type", "relationships", "prose_by", "session_number", "play_date", "sort_order"];

function gmAudience(campaign: Campaign): Audience {
  const story = new Set(storyNotes(campaign).filter(({ path }) => !isInside(path, campaign.config.reports_folder)));
  const sees = (entity: Entity): boolean => story.has(entity) || entity.part !== undefined;
  const of = (entity: Entity): Visibility => ({
    level: sees(entity) ? "full" : "hidden",
    reason: "this is the GM's copy",
  });
  const played = everyPlayedSession(campaign)
    .flatMap((session) => [session, ...session.otherNotes.filter(tellsOfPlay)])
    .filter(({ entity }) => sees(entity));
  const records = new Map(played.map((session) => [session, findRecord(session, session.wrapUp, () => [])]));
  const showComment = (_: string, comment: string): string =>
    /^\s*\/?campaign-vault:/.test(comment) ? "" : `%%${comment}%%`;
  return {
    ...UNFILTERED,
    access: {
      of,
      levelOf: (entity) => of(entity).level,
      records,
      passages: [...records.values()],
      appearances: playerAccess(campaign, "all").appearances,
      secretNames: NO_SECRET_NAMES,
    },
    sees,
    rename: (text) => text,
    fields: ({ note }) => Object.keys(note.data).filter((field) => !BOOKKEEPING.includes(field)),
    body: (entity) => bodyWithout(entity, []),
    read: (entity, spans, note = entity.note) =>
      openText(note, spans, () => true).replace(/<!--([^]*?)-->/g, showComment),
    disguises: () => [],
    recognises: () => true,
    withholds: () => false,
    knows: () => true,
    follow: (target, from) => follow(campaign, target, from),
    file: (target, from) => campaign.vault.resolve(target, from),
    image(target, from) {
      const path = campaign.vault.resolve(target, from);
      return path && isImagePath(path) ? path : undefined;
    },
  };
}
