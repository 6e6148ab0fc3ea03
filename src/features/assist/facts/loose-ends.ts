// What is still open, and has no note of its own.
import type { Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import { hasType, ofType, type Campaign } from "../../../campaign/campaign";
import { auditedNotes } from "../../../campaign/claims/reading/notes";
import { textIn } from "../../../campaign/claims/reading/place";
import { claimsOf, readClaims } from "../../../campaign/claims/table";
import type { Entity } from "../../../campaign/entity";
import { shorten } from "../../../markdown/writing";
import { fold, wordsOf } from "../../../text/fold";
import { fieldOf, textsOf } from "../../../vault/values";
import { isUnreleased } from "../drafts/drafts";
import { createLinker } from "../linking";
import { proseLinesIn } from "./prose";
import { readable } from "./readable";
import { acceptedSessions } from "./story";

const HEADING =
  /\b((open|unresolved|ongoing|active|current) (\w+ )?(threads|questions|mysteries|quests)|loose (ends|threads)|offene (fragen|faden|quests)|lose enden|openstaande?|losse eindjes|en suspens|cabos sueltos|in sospeso|pontas soltas|otwarte watki)\b/;
const LIST_OF_QUESTS = /^(quests?|threads|missions)( (log|list|tracker))?$/;
/** Besides untyped notes, these may list threads. A person's or a place's open questions are its own. */
export const LISTING_TYPES = ["campaign", "index", "thread"];
const ENTRY_LENGTH = 300;

export interface LooseEnd {
  source: Entity;
  /** A stretch of the note's Markdown. */
  text: string;
}

export const headsLooseEnds = (heading: string): boolean => HEADING.test(wordsOf(heading));

/** The outermost items that are not ticked: those under a heading such as "Open threads", and any in a list of quests. */
export function openItemsIn(markdown: string, noteName: string): string[] {
  const isList = LIST_OF_QUESTS.test(wordsOf(noteName));
  if (!isList && !HEADING.test(fold(markdown))) return [];
  return proseLinesIn(markdown)
    .filter(({ leaf, text }) => leaf.listDepth === 1 && leaf.task !== "done" && !text.startsWith("~~"))
    .filter(({ leaf, headings }) => (isList && leaf.task) || headings.some(headsLooseEnds))
    .map(({ text }) => text);
}

function itemsOf(source: Entity): LooseEnd[] {
  const { note, part, name } = source;
  return openItemsIn(part ? textIn(note, part) : note.body, name).map((text) => ({ source, text }));
}

function distinct(ends: LooseEnd[]): LooseEnd[] {
  return [...new Map(ends.map((end) => [wordsOf(readable(end.text)), end])).values()];
}

/** Those that the last session lists, and the tasks, promises, requests and questions in its record. */
export async function leftByLastSession(campaign: Campaign, pace: Pace): Promise<LooseEnd[]> {
  const last = acceptedSessions(campaign).at(-1);
  if (!last) return [];
  await readClaims(campaign, pace);
  const told = claimsOf(campaign)
    .of("opens")
    .filter(({ session, voice, value }) => session === last && voice === "narration" && value !== "companion")
    .flatMap(({ source, span }) => (span ? { source, text: textIn(source.note, span) } : []));
  return distinct([...itemsOf(last.entity), ...told]);
}

/** Those that the overview lists, or a note of no other purpose. */
export async function listedThreads(campaign: Campaign, pace: Pace): Promise<LooseEnd[]> {
  const inOverview = ofType(campaign, "campaign").flatMap((source) =>
    textsOf(fieldOf(source.note.data, "open_threads")).map((text) => ({ source, text })),
  );
  const isList = (entity: Entity): boolean =>
    entity.type === null || LISTING_TYPES.some((type) => hasType(campaign, entity, type));
  const lists = auditedNotes(campaign).filter((entity) => isList(entity) && !isUnreleased(entity));
  return distinct([...inOverview, ...(await flatMapPaced(lists, pace, itemsOf))]);
}

export async function looseEnds(campaign: Campaign, pace: Pace): Promise<LooseEnd[]> {
  return distinct([...(await listedThreads(campaign, pace)), ...(await leftByLastSession(campaign, pace))]);
}

export function looseEndEntry(campaign: Campaign, { text }: LooseEnd): string {
  return createLinker(campaign)(shorten(readable(text), ENTRY_LENGTH));
}
