// A phrase can be both hidden and on the site by honest coincidence: prep and record often share their words, and the
// site drops link targets, replaces names and joins lines. So a suspected leak is put to a test. A nonsense word, the
// tracer, is written into the hidden text in memory, and the site is rendered again. It is a leak if the tracer shows.
import { groupBy } from "../../basics/collections";
import type { Campaign } from "../../campaign/campaign";
import { Note } from "../../vault/note";

/** A place in hidden text that may have reached the site. */
export interface Suspect {
  note: Note;
  /** Where its tracer goes: at the start of a word. */
  offset: number;
  /** What to quote to the GM. */
  text: string;
}

const TRACER = /zqtracer(\d+)z/gi;

/** The campaign with a tracer at each suspect, which is numbered by its position in the list. */
export function withTracers(campaign: Campaign, suspects: readonly Suspect[]): Campaign {
  const numbered = suspects.map((suspect, number) => ({ ...suspect, number })).sort((a, b) => a.offset - b.offset);
  const notes = new Map(campaign.vault.notes);
  for (const [{ path, text }, inNote] of groupBy(numbered, ({ note }) => note)) {
    const pieces = inNote.map(
      ({ offset, number }, index) => `${text.slice(inNote[index - 1]?.offset ?? 0, offset)}zqtracer${number}z `,
    );
    notes.set(path, new Note(path, pieces.join("") + text.slice(inNote.at(-1)?.offset)));
  }
  const entities = campaign.entities.map((entity) => {
    const note = notes.get(entity.path) ?? entity.note;
    return note === entity.note ? entity : { ...entity, note };
  });
  const byPath = new Map(entities.map((entity) => [entity.path, entity]));
  return { ...campaign, vault: { ...campaign.vault, notes }, entities, byPath };
}

/** The numbers of the tracers in a text. */
export function tracersIn(text: string): number[] {
  return [...text.matchAll(TRACER)].map(([, number]) => Number(number));
}
