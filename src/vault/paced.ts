import type { Pace } from "./pace";

/** `flatMap` for work on every note, which lets the app draw meanwhile. */
export async function flatMapPaced<T, R>(items: Iterable<T>, pace: Pace, each: (item: T) => R | R[]): Promise<R[]> {
  const results: (R | R[])[] = [];
  for (const item of items) {
    const pause = pace();
    if (pause) await pause;
    results.push(each(item));
  }
  return results.flat() as R[];
}
