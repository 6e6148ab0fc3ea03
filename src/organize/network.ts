// The shape of the vault's links, taken without direction.
import { groupBy, sum } from "../vault/collections";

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
export function clustersOf<T>(neighbours: Neighbours<T>): T[][] {
  const clusterOf = new Map([...neighbours.keys()].map((node) => [node, node]));
  const weights = new Map([...neighbours].map(([node, { size }]) => [node, size]));
  const total = sum(weights.values());
  const addWeight = (cluster: T, weight: number): unknown => weights.set(cluster, (weights.get(cluster) ?? 0) + weight);

  for (let round = 0, moved = true; moved && round < MOST_ROUNDS; round++) {
    moved = false;
    for (const [node, linked] of neighbours) {
      const own = clusterOf.get(node) as T;
      const ties = groupBy(linked, (other) => clusterOf.get(other) as T);
      const gain = (cluster: T): number =>
        (ties.get(cluster)?.length ?? 0) - ((weights.get(cluster) ?? 0) * linked.size) / total;
      addWeight(own, -linked.size);
      const best = [...ties.keys()].reduce((a, b) => (gain(b) > gain(a) ? b : a), own);
      addWeight(best, linked.size);
      clusterOf.set(node, best);
      moved ||= best !== own;
    }
  }
  return largestFirst(groupBy(neighbours.keys(), (node) => clusterOf.get(node)).values());
}
