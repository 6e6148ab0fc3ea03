// A player's folder holds their character, and often more notes that name the player: a vision, a debt, a sister.
import { groupBy } from "../basics/collections";
import { wordsOf } from "../text/fold";
import type { Note } from "../vault/note";
import { fileNameOf, folderOf } from "../vault/paths";
import { fieldOf } from "../vault/values";
import { SHEET } from "./note-types/name-hints";
import type { TypedNote } from "./note-types/typed-note";
import { playerOf, presenceIn } from "./party";
import { bareWords, typeOfWords } from "./schema/vocabulary";

const SHEET_KEYS = ["class", "level", "race", "ancestry", "species", "playbook", "hp", "ac", "dndbeyond"];
const SHEET_LABEL = /^[\s>|*-]*(class|level|race|ancestry|species|playbook)[*\s]*[:|]/im;

function hasSheet({ name, path, data, body }: Note, player: string): boolean {
  const isFolderNote = wordsOf(name) === wordsOf(fileNameOf(folderOf(path))) && wordsOf(name) !== wordsOf(player);
  return (
    isFolderNote || SHEET.test(wordsOf(name)) || fieldOf(data, ...SHEET_KEYS) !== undefined || SHEET_LABEL.test(body)
  );
}

/** Of one player's notes, those with a sheet, or else those that the sessions name most, or else the one that the others link. */
function charactersAmong(notes: Note[], player: string, sessions: readonly Note[]): Note[] {
  const sheets = notes.filter((note) => hasSheet(note, player));
  if (sheets.length > 0) return sheets;
  const texts = sessions.map(({ body }) => ` ${wordsOf(body)} `);
  const mentions = (note: Note): number =>
    presenceIn(texts, note) || notes.filter((other) => other !== note && other.text.includes(note.name)).length / 1000;
  const most = Math.max(...notes.map(mentions));
  return most > 0 ? notes.filter((note) => mentions(note) * 2 > most) : [];
}

/** The notes that would pass for player characters only because they name a player, and that are none. */
export function findSideNotes(notes: readonly TypedNote[], sessions: readonly Note[]): Set<Note> {
  const isInOwnFolder = ({ path }: Note): boolean => typeOfWords(bareWords(fileNameOf(folderOf(path)))) === undefined;
  const guessed = notes.flatMap(({ note, type, hint }) =>
    type === "pc" && hint?.folder !== undefined && hint.folder !== folderOf(note.path) && isInOwnFolder(note)
      ? note
      : [],
  );
  const sideNotes = [...groupBy(guessed, ({ path }) => folderOf(path)).values()].flatMap((some) => {
    // A folder with the notes of several players, such as "Retired", is a list of characters.
    const [player, ...others] = new Set(some.flatMap((note) => playerOf(note) ?? []));
    if (!player || others.length > 0 || some.length === 1) return [];
    const characters = charactersAmong(some, player, sessions);
    return some.filter((note) => !characters.includes(note));
  });
  return new Set(sideNotes);
}
