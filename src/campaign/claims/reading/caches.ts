// These caches let an audit after one edit skip the other notes. A cached value must name other notes by path and never
// hold their Entity, since those notes may have changed in the meantime.
import { type Pace } from "../../../basics/pace";
import { flatMapping, memoInSteps, paced, takenOnce, type Steps } from "../../../basics/paced";
import type { Campaign } from "../../campaign";
import type { Entity } from "../../entity";
import { untilNamesChange } from "../../name-cache";
import { auditedNotes } from "./notes";

type Reader<V> = (campaign: Campaign, entity: Entity) => V;

/** Caches a value that depends only on one note and on the names and types of the others. */
export function perNote<V>(compute: Reader<V>): Reader<V> {
  const cacheOf = untilNamesChange(() => new WeakMap<Entity, V>());
  return (campaign, entity) => {
    const cache = cacheOf(campaign);
    let value = cache.get(entity);
    if (value === undefined) cache.set(entity, (value = compute(campaign, entity)));
    return value;
  };
}

const lists: ((campaign: Campaign) => Steps<unknown>)[] = [];

/** Makes every list of `acrossNotes`, one note at a time, so that the app can draw in between. */
export async function readNotes(campaign: Campaign, pace: Pace): Promise<void> {
  for (const steps of lists) await paced(steps(campaign), pace);
}

/** What every audited note gives, in one list. A note that has not changed is not read again. */
export function acrossNotes<V>(read: Reader<readonly V[]>): (campaign: Campaign) => V[] {
  const readOnce = perNote(read);
  const list = memoInSteps((campaign: Campaign) =>
    flatMapping(auditedNotes(campaign), (entity) => readOnce(campaign, entity)),
  );
  lists.push(list.steps);
  return list;
}

/** The audited notes that pass a test which looks at no other note. */
export function notesWhere(test: Reader<boolean>): (campaign: Campaign) => Entity[] {
  return acrossNotes((campaign, entity) => (test(campaign, entity) ? [entity] : []));
}

/** Like `untilNamesChange`, for work that is long enough to need pauses. */
export function pacedUntilNamesChange<V>(
  work: (campaign: Campaign) => Steps<V>,
): (campaign: Campaign, pace: Pace) => Promise<V> {
  const stepsFor = untilNamesChange((campaign) => takenOnce(work(campaign)));
  return (campaign, pace) => paced(stepsFor(campaign)(), pace);
}
