// What lets an audit after one edit skip the other 9,999 notes. Cached values name other notes by path, never by
// Entity, since those notes may have changed since.
import { memo } from "../../../basics/collections";
import { fullSpeed, type Pace } from "../../../basics/pace";
import { paced, takenOnce, type Steps } from "../../../basics/paced";
import type { Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { untilNamesChange } from "../../../campaign/name-cache";
import { auditedNotes } from "./notes";

type Reader<V> = (campaign: Campaign, entity: Entity) => V;

/** For what depends on one note, and on how the others are named and typed. */
export function perNote<V>(compute: Reader<V>): Reader<V> {
  const cacheOf = untilNamesChange(() => new WeakMap<Entity, V>());
  return (campaign, entity) => {
    const cache = cacheOf(campaign);
    let value = cache.get(entity);
    if (value === undefined) cache.set(entity, (value = compute(campaign, entity)));
    return value;
  };
}

const readers: Reader<readonly unknown[]>[] = [];

/** The notes as they were last read, and what each reader found, by the notes' positions. */
const keptFor = untilNamesChange(() => ({ notes: [] as Entity[], found: [] as Map<number, readonly unknown[]>[] }));

/** Gives each changed note to every reader while its text is at hand. It stops at a pause, and gives that back. */
function readOn(campaign: Campaign, pace: Pace): ReturnType<Pace> {
  const [notes, kept] = [auditedNotes(campaign), keptFor(campaign)];
  if (kept.found.length !== readers.length) Object.assign(kept, { notes: [], found: readers.map(() => new Map()) });
  for (let position = 0; position < notes.length; position++) {
    const entity = notes[position] as Entity;
    if (kept.notes[position] === entity) continue;
    readers.forEach((read, index) => {
      const values = read(campaign, entity);
      if (values.length > 0) kept.found[index]?.set(position, values);
      else if (position < kept.notes.length) kept.found[index]?.delete(position);
    });
    kept.notes[position] = entity;
    const pause = pace();
    if (pause) return pause;
  }
  return undefined;
}

/** Does the reading of every `acrossNotes`, so that the app can draw between two notes. */
export async function readNotes(campaign: Campaign, pace: Pace): Promise<void> {
  for (let pause = readOn(campaign, pace); pause; pause = readOn(campaign, pace)) await pause;
}

/** What every audited note gives, in one list. A note that has not changed is not so much as touched. */
export function acrossNotes<V>(read: Reader<readonly V[]>): (campaign: Campaign) => V[] {
  const index = readers.push(read) - 1;
  return memo((campaign: Campaign): V[] => {
    void readOn(campaign, fullSpeed);
    const found = keptFor(campaign).found[index] as Map<number, V[]>;
    const all: V[] = [];
    for (const position of Int32Array.from(found.keys()).sort())
      for (const value of found.get(position) ?? []) all.push(value);
    return all;
  });
}

/** The audited notes that pass a test of themselves. */
export function notesWhere(test: Reader<boolean>): (campaign: Campaign) => Entity[] {
  return acrossNotes((campaign, entity) => (test(campaign, entity) ? [entity] : []));
}

/** `perNaming` for long work. */
export function inSteps<V>(work: (campaign: Campaign) => Steps<V>): (campaign: Campaign, pace: Pace) => Promise<V> {
  const stepsFor = untilNamesChange((campaign) => takenOnce(work(campaign)));
  return (campaign, pace) => paced(stepsFor(campaign)(), pace);
}
