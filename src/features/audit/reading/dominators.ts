/**
 * For each node that can be reached from `root`, the nearest node that every path to it runs through. It is the
 * iterative method of Cooper, Harvey and Kennedy.
 */
export function dominators<N>(root: N, next: ReadonlyMap<N, readonly N[]>): Map<N, N> {
  const finished = new Map<N, number>();
  const before = new Map<N, N[]>([[root, []]]);
  const stack = [{ node: root, edge: 0 }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const to = next.get(top.node)?.[top.edge++];
    if (to === undefined) {
      finished.set(top.node, finished.size);
      stack.pop();
    } else if (before.get(to)?.push(top.node) === undefined) {
      before.set(to, [top.node]);
      stack.push({ node: to, edge: 0 });
    }
  }

  const nearest = new Map<N, N>([[root, root]]);
  const meet = (one: N, other: N): N => {
    let [a, b] = [one, other];
    while (a !== b) {
      if ((finished.get(a) ?? 0) < (finished.get(b) ?? 0)) a = nearest.get(a) ?? root;
      else b = nearest.get(b) ?? root;
    }
    return a;
  };
  const order = [...finished.keys()].reverse().slice(1);
  for (let changed = true; changed;) {
    changed = false;
    for (const node of order) {
      const dominator = (before.get(node) ?? []).filter((from) => nearest.has(from)).reduce(meet);
      changed ||= nearest.get(node) !== dominator;
      nearest.set(node, dominator);
    }
  }
  nearest.delete(root);
  return nearest;
}
