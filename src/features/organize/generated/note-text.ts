// How generated notes speak of other notes.
import type { Campaign } from "../../../campaign/campaign";
import { linkTo } from "../../../campaign/editing/relink";
import type { Entity } from "../../../campaign/entity";
import { realNamesIn, replaceRealNames } from "../../../campaign/people/real-names";
import { headingAnchor } from "../../../campaign/sessions/references";
import { escapeMarkdown, oneLine } from "../../../markdown/writing";
import type { Draft } from "../../../vault/draft";

export interface NoteText {
  /** A link to the note, wherever the draft has moved it. */
  link: (entity: Entity, label?: string) => string;
  /** The GM's words on one line, as plain text without real names. */
  text: (words: string) => string;
}

export function noteTextFor(campaign: Campaign, draft: Draft): NoteText {
  const clean = (words: string): string => replaceRealNames(oneLine(words), realNamesIn(campaign));
  return {
    link: (entity, label = entity.name) => linkTo(draft, entity.note.path, clean(label), clean(headingAnchor(entity))),
    text: (words) => escapeMarkdown(clean(words)),
  };
}
