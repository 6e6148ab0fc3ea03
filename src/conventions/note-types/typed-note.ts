import type { Note } from "../../vault/note";
import type { Typing } from "./classify";

/** A note with what its own properties, name and folder say that it is. */
export interface TypedNote extends Typing {
  note: Note;
}
