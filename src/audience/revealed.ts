// The secrets that have been revealed to a reader.
import { cached, memo, unique } from "../basics/collections";
import type { Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { secretCallouts, withOpened, type SecretCallout } from "../markdown/secrets/cues";
import { Note } from "../vault/note";
import { cueOfNote, reaches, resolveCue, type Reveal } from "./cues";
import { syncCopiesOf } from "./sync-secrets";

export interface CuedCallout extends SecretCallout {
  reveal: Reveal;
}

const MAY_HOLD_CUE = /\[![^\]\n|]*\|\s*(to|from)\b/i;
const calloutsIn = memo((note: Note) => (MAY_HOLD_CUE.test(note.text) ? secretCallouts(note.text, note.blocks) : []));

const copiesOf = memo((campaign: Campaign) => cached((pc): Campaign => ({ ...campaign, readBy: pc || undefined })));

/** The campaign as the player of one character reads it, or without a character's path, as the table does. */
export function asReadBy(campaign: Campaign, pc: string | undefined): Campaign {
  return campaign.readBy === pc ? campaign : copiesOf(campaign)(pc ?? "");
}

export function cuedCallouts(campaign: Campaign, note: Note): CuedCallout[] {
  return calloutsIn(note).flatMap((callout) =>
    callout.cue ? { ...callout, reveal: resolveCue(campaign, note, callout.cue) } : [],
  );
}

/** The reveal that a note's properties ask for. */
export function revealOfNote(campaign: Campaign, note: Note): Reveal | undefined {
  const cue = cueOfNote(note);
  return cue && resolveCue(campaign, note, cue);
}

interface Opened {
  /** The note with the marks of these callouts replaced. Secrets within them, and around them, are still secret. */
  note: Note;
  callouts: CuedCallout[];
}

const openedIn = memo((campaign: Campaign) =>
  memo((note: Note): Opened => {
    // The other side of a sync conflict may be the one in which the GM took a reveal back.
    const isUndisputed = ({ start, end }: CuedCallout): boolean =>
      syncCopiesOf(campaign, note).every((copy) => copy.text.includes(note.text.slice(start, end).trimEnd()));
    const callouts = cuedCallouts(campaign, note).filter((one) => reaches(campaign, one.reveal) && isUndisputed(one));
    return { note: callouts.length > 0 ? new Note(note.path, withOpened(note.text, callouts)) : note, callouts };
  }),
);

export function opened(campaign: Campaign, note: Note): Opened {
  return calloutsIn(note).length > 0 ? openedIn(campaign)(note) : { note, callouts: [] };
}

/** The characters to whose players something has been revealed that the table does not know. */
export function confidantsIn(campaign: Campaign): Entity[] {
  const reveals = campaign.entities.flatMap(({ note }) => [
    revealOfNote(campaign, note),
    ...cuedCallouts(campaign, note).map(({ reveal }) => reveal),
  ]);
  return unique(reveals.flatMap((reveal) => (reveal?.isDue ? reveal.pcs : [])));
}
