import type { Campaign } from "../../../campaign/campaign";
import { auditedNotes, headingsAt, notesAt } from "../../../campaign/claims/reading/notes";
import { lineAround, textIn } from "../../../campaign/claims/reading/place";
import type { Entity } from "../../../campaign/entity";
import { untilNamesChange } from "../../../campaign/name-cache";
import { wordsOf } from "../../../text/fold";

const rosterPaths = untilNamesChange((campaign) =>
  auditedNotes(campaign)
    .filter(
      ({ type, name }) =>
        /roster|^player.characters$/.test(type ?? "") || /^(player characters|pcs|(pc |party )?roster)$/i.test(name),
    )
    .map(({ path }) => path),
);

export function rostersOf(campaign: Campaign): Entity[] {
  return notesAt(campaign, rosterPaths(campaign));
}

const FORMER =
  /\b(former|retired|dead|died|deceased|fallen|killed|slain|late|inactive|past|departed|left|missing|destroyed|memoriam)\b/;

/** Whether a list's line, or a heading above it, says that its subject is no longer with us. */
export function isListedAsFormer(list: Entity, offset: number): boolean {
  const line = textIn(list.note, lineAround(list.note, offset));
  return /~~|†/.test(line) || [line, ...headingsAt(list, offset)].some((text) => FORMER.test(wordsOf(text)));
}

/** Whether a name is the subject of its list item, table row or heading. */
export function opensEntry({ note }: Entity, offset: number): boolean {
  const before = textIn(note, { start: lineAround(note, offset).start, end: offset });
  return /^(\|([^|]*\|)?|[-*+] |\d+\. |#+ )[\s*_~]*$/.test(before);
}
