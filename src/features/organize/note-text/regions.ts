import type { Span } from "../../../text/spans";
import type { Note } from "../../../vault/note";
import { findRegion, isRegionMarker } from "../../../vault/regions";

/** The marked regions of a note, markers included. Their text is the plugin's: an edit would make it the GM's. */
export function regionsIn(note: Note): (Span & { name: string })[] {
  return note.blocks.comments.flatMap(({ text, start }) => {
    const name = isRegionMarker(text) && !text.startsWith("/") ? text.slice(text.indexOf(":") + 1) : undefined;
    const inner = name === undefined ? undefined : findRegion(note.text, name);
    if (name === undefined || !inner || inner.end < start) return [];
    return [{ name, start, end: note.text.indexOf("-->", inner.end) + "-->".length }];
  });
}
