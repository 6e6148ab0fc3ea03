// What lets an audit after one edit skip the other 9,999 notes. Cached values name other notes by path, never by
// Entity, since those notes may have changed since.
import type { Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { perNaming } from "../../campaign/naming";
import { memo } from "../../vault/collections";
import type { Pace } from "../../vault/pace";
import { auditedNotes } from "./notes";

type Reader<V> = (campaign: Campaign, entity: Entity) => V;

/** For what depends on one note, and on how the others are named and typed. */
export function perNote<V>(compute: Reader<V>): Reader<V> {
  const cacheOf = perNaming(() => new WeakMap<Entity, V>());
  return (campaign, entity) => {
    const cache = cacheOf(campaign);
    let value = cache.get(entity);
    if (value === undefined) cache.set(entity, (value = compute(campaign, entity)));
    return value;
  };
}

/** Each brings what it keeps of one note up to date. */
const readers: ((campaign: Campaign) => (entity: Entity, position: number) => void)[] = [];

const NOTHING: readonly never[] = [];

/** What every audited note gives, in one list. A note that has not changed is not so much as touched. */
export function acrossNotes<V>(read: Reader<readonly V[]>): (campaign: Campaign) => V[] {
  const keptFor = perNaming(() => ({ notes: [] as Entity[], values: [] as (readonly V[])[] }));
  const readerFor: (typeof readers)[number] = (campaign) => {
    const kept = keptFor(campaign);
    return (entity, position) => {
      if (kept.notes[position] === entity) return;
      const values = read(campaign, entity);
      kept.values[position] = values.length > 0 ? values : NOTHING;
      kept.notes[position] = entity;
    };
  };
  readers.push(readerFor);
  return memo((campaign: Campaign): V[] => {
    auditedNotes(campaign).forEach(readerFor(campaign));
    const all: V[] = [];
    for (const values of keptFor(campaign).values) for (const value of values) all.push(value);
    return all;
  });
}

/** The audited notes that pass a test of themselves. */
export function notesWhere(test: Reader<boolean>): (campaign: Campaign) => Entity[] {
  return acrossNotes((campaign, entity) => (test(campaign, entity) ? [entity] : NOTHING));
}

/** Does the reading of every `acrossNotes` in one pass, in which the app can draw between two notes. */
export async function readNotes(campaign: Campaign, pace: Pace): Promise<void> {
  const reads = readers.map((readerFor) => readerFor(campaign));
  let position = 0;
  for (const entity of auditedNotes(campaign)) {
    for (const read of reads) read(entity, position);
    const pause = ++position % 16 === 0 ? pace() : undefined;
    if (pause) await pause;
  }
}

/** `perNaming` for long work, which yields where the app may draw. If it is cancelled, the next call takes it up. */
export function inSteps<V>(work: (campaign: Campaign) => Generator<void, V>) {
  const runFor = perNaming((campaign): { steps: Generator<void, V>; last?: IteratorResult<void, V> } => ({
    steps: work(campaign),
  }));
  return async (campaign: Campaign, pace: Pace): Promise<V> => {
    const run = runFor(campaign);
    while (!run.last?.done) {
      run.last = run.steps.next();
      const pause = pace();
      if (pause) await pause;
    }
    return run.last.value;
  };
}
