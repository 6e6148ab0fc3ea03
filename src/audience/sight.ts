// What players see of one note, in a few words for the GM.
import { memo } from "../basics/collections";
import { hasType, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { listed } from "../text/phrasing";
import { spanAt } from "../text/spans";
import { isImagePath } from "../vault/paths";
import { fieldOf, textOf } from "../vault/values";
import { revealedSpans, secretsOf } from "./open-parts";
import { OPTS_OUT, publishChoicesIn } from "./publish-choice";
import { revealOfNote } from "./revealed";
import { ONLY_COUNTED } from "./view";
import { playerAccess, type Access, type Visibility } from "./visibility";

export interface Sight extends Visibility {
  /** Such as "Players see: name only". */
  summary: string;
  /** Whether anything of it reaches any player. A hidden note may still hold a session's record. */
  isSeen: boolean;
  /** What a card of this note shows. */
  card: string;
  /** What publishing it shows. */
  full: string;
  /** Whether something that publishing does not remove, such as a tag or its folder, keeps it hidden. */
  isLocked: boolean;
}

const CARDS: [type: string, shows: string][] = [
  ["pc", "name and sheet"],
  ["session", "the record of play"],
  ["kill", "its figures"],
  ["rolls", "its figures"],
  ["experience", "its figures"],
];

/** It errs towards a picture, since the site still leaves out one that looks like a map. */
function plainCard(campaign: Campaign, entity: Entity): string {
  const { note } = entity;
  const links = note.bodyHas("![") ? note.links : [];
  const pictures = links.filter(({ embed, target }) => embed && isImagePath(target));
  const isPictured = pictures.some(({ start }) => !spanAt(secretsOf(campaign, entity), start));
  return isPictured || textOf(fieldOf(note.data, "portrait")) ? "name and picture" : "name only";
}

const notesWithRecords = memo(({ passages }: Access) => new Set(passages.map(({ entity }) => entity.note)));

export function sightOf(campaign: Campaign, entity: Entity, access = playerAccess(campaign)): Sight {
  const { level, reason } = access.of(entity);
  const { hiddenReason } = publishChoicesIn(campaign)(entity);
  const card = CARDS.find(([type]) => hasType(campaign, entity, type))?.[1] ?? plainCard(campaign, entity);
  const holdsRecord = notesWithRecords(access).has(entity.note);
  const full = `all but secrets${holdsRecord || hasType(campaign, entity, "session") ? " and prep" : ""}`;
  const reveal = revealOfNote(campaign, entity.note);
  const confidants = reveal?.isDue ? reveal.pcs.map(({ name }) => name) : [];

  function shown(): string {
    if (level === "full") return ONLY_COUNTED.some((type) => hasType(campaign, entity, type)) ? card : full;
    if (holdsRecord) return "the record of play";
    if (level === "hidden")
      return confidants.length > 0 ? `nothing, unless they play ${listed(confidants)}` : "nothing";
    return revealedSpans(campaign, entity).length > 0 ? `${card}, and what you revealed` : card;
  }
  return {
    level,
    reason,
    card,
    full,
    summary: `Players see: ${shown()}`,
    isSeen: level !== "hidden" || holdsRecord || confidants.length > 0,
    isLocked: hiddenReason !== undefined && hiddenReason !== OPTS_OUT,
  };
}
