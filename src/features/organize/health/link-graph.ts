// Finds the connected parts and the clusters of the vault's links, whose direction is ignored.
import { groupBy, sum } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";

export type Neighbours<T> = Map<T, Set<T>>;

const largestFirst = <T>(groups: Iterable<T[]>): T[][] => [...groups].sort((a, b) => b.length - a.length);

/** The parts between which no link runs, the largest first. */
export function partsOf<T>(neighbours: Neighbours<T>): T[][] {
  const seen = new Set<T>();
  const parts: T[][] = [];
  for (const start of neighbours.keys()) {
    if (seen.has(start)) continue;
    const part = new Set([start]);
    for (const node of part) {
      seen.add(node);
      for (const next of neighbours.get(node) ?? []) part.add(next);
    }
    parts.push([...part]);
  }
  return largestFirst(parts);
}

const MOST_ROUNDS = 10;

/** Groups that link among themselves more than chance would have it: each node in turn joins the one it fits best. */
export async function clustersOf<T>(neighbours: Neighbours<T>, pace: Pace): Promise<T[][]> {
  // Nodes and clusters go by number, since this is run many times over every link.
  const numbers = new Map([...neighbours.keys()].map((node, number) => [node, number]));
  const links = [...neighbours.values()].map((linked) => [...linked].map((node) => numbers.get(node) ?? 0));
  const clusterOf = links.map((_, node) => node);
  const weights = links.map(({ length }) => length);
  const linksInto = links.map(() => 0);
  const total = sum(weights);
  const add = (amounts: number[], cluster: number, amount: number): number =>
    (amounts[cluster] = (amounts[cluster] ?? 0) + amount);

  function settle(node: number, linked: number[]): boolean {
    const own = clusterOf[node] ?? node;
    const near = linked.map((other) => clusterOf[other] ?? other);
    const gain = (cluster: number): number =>
      (linksInto[cluster] ?? 0) - ((weights[cluster] ?? 0) * linked.length) / total;
    for (const cluster of near) add(linksInto, cluster, 1);
    add(weights, own, -linked.length);
    const best = near.reduce((a, b) => (gain(b) > gain(a) ? b : a), own);
    add(weights, best, linked.length);
    for (const cluster of near) linksInto[cluster] = 0;
    clusterOf[node] = best;
    return best !== own;
  }

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const moves = await flatMapPaced(links.entries(), pace, ([node, linked]) => settle(node, linked));
    if (!moves.includes(true)) break;
  }
  return largestFirst(groupBy(neighbours.keys(), (node) => clusterOf[numbers.get(node) ?? 0]).values());
}
