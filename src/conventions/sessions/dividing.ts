// Reads the entries of a series into parts, which takes the whole series, since boilerplate is what its notes repeat.
import { flatMapping, type Steps } from "../../basics/paced";
import { boilerplateTest } from "./boilerplate";
import type { Entry } from "./entries";
import { linesOf, type Line, type Reader } from "./lines";
import type { DividedEntry } from "./night";
import { partsOf } from "./parts";

/** A note's lines outlive a snapshot of the vault, for as long as they are read in the same way. */
const knownLines = new WeakMap<Entry, { reader: Reader; lines: Line[] }>();

function readsAlike(one: Reader, other: Reader): boolean {
  const hasSameParty = [...one.partyNames].join() === [...other.partyNames].join();
  return one.isSecretHeading === other.isSecretHeading && one.language === other.language && hasSameParty;
}

function linesRead(entry: Entry, reader: Reader): Line[] {
  let known = knownLines.get(entry);
  if (!known || !readsAlike(known.reader, reader))
    knownLines.set(entry, (known = { reader, lines: linesOf(entry, reader) }));
  return known.lines;
}

export function* dividing(
  entries: readonly Entry[],
  reader: Reader,
  templates: ReadonlySet<string>,
): Steps<DividedEntry[]> {
  const lines = yield* flatMapping(entries, (entry) => [linesRead(entry, reader)]);
  const isBoilerplate = boilerplateTest(lines, templates);
  return yield* flatMapping(entries.entries(), ([index, entry]) => {
    const secrets = entry.note.secrets(reader.isSecretHeading).spans;
    return { ...entry, parts: partsOf(entry, lines[index] ?? [], secrets, isBoilerplate) };
  });
}
