import { groupBy } from "../../basics/collections";

/** Each value with how often it occurs, the commonest first. */
export function tally<T>(values: Iterable<T>): [value: T, times: number][] {
  return [...groupBy(values, (value) => value)]
    .map(([value, { length }]): [T, number] => [value, length])
    .sort((a, b) => b[1] - a[1]);
}
