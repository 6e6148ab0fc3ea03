// The people whom exports have named. The vault never holds a surname or an unmapped handle, so each word of a name is
// kept as a hash: enough to know it again in a text, long after the export is gone.
import { isRecord } from "../../basics/collections";
import { hash } from "../../text/bytes";
import { fold } from "../../text/fold";
import type { Ledger } from "../../vault/ledger";
import { wordsIn } from "../names/mentions";

export const PEOPLE_ID = "@people";

/** A way of writing a real name. */
export interface Spelling {
  /** The hashes of its words. The ledger stores them under this name. */
  marks: string[];
  /** A first name or a handle is a name in any case. A surname or an unconfirmed name may be a word in lower case. */
  kind: "given" | "surname" | "unconfirmed";
}

export interface Person {
  /** The hashes of the name as the export gave it. */
  marks: string[];
  /** Empty if it is a character's name. */
  real: Spelling[];
  /** Their character's name, GM or "ignore". */
  character?: string;
  /** The export itself said who this is, so part of the name matching a player's proves nothing. */
  isSettled?: boolean;
}

export function hashOfWord(word: string): string {
  return hash(fold(word)).slice(-8);
}

export function hashesOf(name: string): string[] {
  return wordsIn(name).map(({ text }) => hashOfWord(text));
}

function toPerson(stored: string): Person | undefined {
  try {
    const person: unknown = JSON.parse(stored);
    const hasMarks = (value: unknown): value is Record<string, unknown> =>
      isRecord(value) && Array.isArray(value.marks);
    const isWhole = hasMarks(person) && Array.isArray(person.real) && person.real.every(hasMarks);
    return isWhole ? (person as unknown as Person) : undefined;
  } catch {
    return undefined;
  }
}

/** The people by their tag, which is a short hash that stands for them in notes. */
export function rememberedPeople(ledger: Ledger): Map<string, Person> {
  const people = new Map<string, Person>();
  for (const [tag, stored] of Object.entries(ledger.notes.get(PEOPLE_ID) ?? {})) {
    const person = toPerson(stored);
    if (person) people.set(tag, person);
  }
  return people;
}
