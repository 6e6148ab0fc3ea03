import { addTo, memo } from "./collections";
import type { Pace } from "./pace";

/** Long work that yields wherever it may pause, so that one caller can pace it and another need not wait. */
export type Steps<T> = Generator<void, T>;

/** `flatMap` with a step for each item. */
export function* flatMapping<T, R>(items: Iterable<T>, each: (item: T) => R | readonly R[]): Steps<R[]> {
  const results: R[] = [];
  for (const item of items) {
    yield;
    const result = each(item);
    if (!Array.isArray(result)) results.push(result as R);
    else for (const one of result as R[]) results.push(one);
  }
  return results;
}

/** Asking whether to pause costs more than filing one value. */
const GROUPED_IN_A_STEP = 200;

/** `groupBy` in steps. */
export function* grouping<K, V>(values: readonly V[], keyOf: (value: V) => K): Steps<Map<K, V[]>> {
  const groups = new Map<K, V[]>();
  for (const [index, value] of values.entries()) {
    if (index % GROUPED_IN_A_STEP === 0) yield;
    addTo(groups, keyOf(value), value);
  }
  return groups;
}

export function atOnce<T>(steps: Steps<T>): T {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

export async function paced<T>(steps: Steps<T>, pace: Pace): Promise<T> {
  let step = steps.next();
  for (; !step.done; step = steps.next()) {
    const pause = pace();
    if (pause) await pause;
  }
  return step.value;
}

/** `flatMap` for work on every note, which lets the app draw meanwhile. */
export function flatMapPaced<T, R>(items: Iterable<T>, pace: Pace, each: (item: T) => R | R[]): Promise<R[]> {
  return paced(flatMapping(items, each), pace);
}

/** Steps that are taken once, however many callers need their result. One that is cancelled leaves the rest to the next. */
export function takenOnce<T>(steps: Steps<T>): () => Steps<T> {
  let last: IteratorResult<void, T> | undefined;
  let failure: { error: unknown } | undefined;
  return function* () {
    while (!last?.done) {
      // Steps that have thrown would next seem to have ended with no result.
      if (failure) throw failure.error;
      try {
        last = steps.next();
      } catch (error) {
        failure = { error };
      }
      yield;
    }
    return last.value;
  };
}

/** Like `memo`, for long work. A caller that can pause takes its `steps` first, and the others then need not wait. */
export function memoInSteps<K extends object, V>(
  work: (key: K) => Steps<V>,
): ((key: K) => V) & { steps: (key: K) => Steps<V> } {
  const stepsOf = memo((key: K) => takenOnce(work(key)));
  const steps = (key: K): Steps<V> => stepsOf(key)();
  return Object.assign(
    memo((key: K) => atOnce(steps(key))),
    { steps },
  );
}
