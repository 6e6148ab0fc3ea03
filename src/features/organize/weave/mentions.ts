// Finds where the notes name each other, in one pass over their text.
import type { Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import { hasType, storyNotes, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { createMatcher, isCapitalized, type Mention } from "../../../campaign/names/mentions";
import { fold } from "../../../text/fold";
import { spanAt, subtractSpans } from "../../../text/spans";
import { isEverydayWord } from "../names/everyday-words";
import { formsOfEntity, type NameForm } from "../names/forms";
import { unlinkableSpans } from "./unlinkable";

export interface Target extends NameForm {
  entity: Entity;
}

export interface VaultMentions {
  /** Each note's mentions of other notes, in its running text. */
  byNote: Map<Entity, Mention<Target>[]>;
  /** Whether a word is an everyday one: in English, or in whatever language the vault uses it without a capital. */
  isOrdinary: (word: string) => boolean;
}

/** Leaves out superseded notes, drawings, and the notes that hold rolls, kills or XP. */
function isWeavable(campaign: Campaign, entity: Entity): boolean {
  const { note, canon } = entity;
  if (canon === "SUPERSEDED" || "excalidraw-plugin" in note.data) return false;
  return !["rolls", "experience", "kill"].some((type) => hasType(campaign, entity, type));
}

function targetsOf(campaign: Campaign, entity: Entity): Target[] {
  if (entity.type === "index" || /[#^[\]|]/.test(entity.path)) return [];
  return formsOfEntity(campaign, entity).map(({ text, kind }) => ({ text, kind, entity }));
}

const isOneWord = (text: string): boolean => /^[\p{L}\p{M}]+$/u.test(text);

function mentionsIn(entity: Entity, match: (text: string) => Mention<Target>[]): Mention<Target>[] {
  const { note } = entity;
  const mentions: Mention<Target>[] = [];
  for (const span of subtractSpans({ start: note.bodyStart, end: note.text.length }, note.links)) {
    for (const { start, end, matches } of match(note.text.slice(span.start, span.end))) {
      if (matches.some((target) => target.entity !== entity))
        mentions.push({ start: span.start + start, end: span.start + end, matches });
    }
  }
  const unlinkable = mentions.length > 0 ? unlinkableSpans(note) : [];
  return mentions.filter(({ start, end }) => !spanAt(unlinkable, start) && !spanAt(unlinkable, end - 1));
}

export async function findMentions(campaign: Campaign, pace: Pace): Promise<VaultMentions> {
  const notes = storyNotes(campaign).filter((entity) => isWeavable(campaign, entity));
  const targets = await flatMapPaced(notes, pace, (entity) => targetsOf(campaign, entity));
  // A name of one word is sought in any case, to learn whether the vault uses it as a word too.
  const match = createMatcher(
    targets.map((target) => [isOneWord(target.text) ? target.text.toLowerCase() : target.text, target]),
  );
  const uses = new Map<string, { lower: number; all: number }>();
  const byNote = new Map<Entity, Mention<Target>[]>();
  for (const entity of notes) {
    await pace();
    const { note } = entity;
    const mentions = mentionsIn(entity, match);
    byNote.set(entity, mentions);
    for (const { start, end } of mentions) {
      const word = note.text.slice(start, end);
      if (word.includes(" ")) continue;
      const use = uses.get(fold(word)) ?? { lower: 0, all: 0 };
      uses.set(fold(word), use);
      use.all++;
      if (!isCapitalized(word) && word !== word.toUpperCase()) use.lower++;
    }
  }
  function isOrdinary(word: string): boolean {
    const { lower = 0, all = 0 } = uses.get(fold(word)) ?? {};
    // A name that is once written without its capital is not yet an ordinary word.
    return isEverydayWord(word) || (lower > 1 && lower * 10 > all) || (lower === 1 && all <= 2);
  }
  return { byNote, isOrdinary };
}
