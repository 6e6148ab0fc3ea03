import type { Pace } from "./pace";

/** `flatMap` for work on every note, which lets the app draw meanwhile. */
export async function flatMapPaced<T, R>(items: Iterable<T>, pace: Pace, each: (item: T) => R | R[]): Promise<R[]> {
  const results: R[] = [];
  for (const item of items) {
    const pause = pace();
    if (pause) await pause;
    const result = each(item);
    if (!Array.isArray(result)) results.push(result);
    else for (const one of result) results.push(one);
  }
  return results;
}

/** Long work that yields wherever it may pause, so that one caller can pace it and another need not wait. */
export type Steps<T> = Generator<void, T>;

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

/** Steps that are taken once, however many callers need their result. One that is cancelled leaves the rest to the next. */
export function takenOnce<T>(steps: Steps<T>): () => Steps<T> {
  let last: IteratorResult<void, T> | undefined;
  return function* () {
    while (!last?.done) {
      last = steps.next();
      yield;
    }
    return last.value;
  };
}
