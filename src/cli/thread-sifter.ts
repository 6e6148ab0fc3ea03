// Has a large site's files sifted on the second thread, while the first renders the next ones.
import { setImmediate } from "node:timers/promises";
import { siftInTurn, type Sifted, type Sifter, type Unsifted } from "../site/export/sift";
import { siftBatch, type Rendered, type SecondThread } from "./second-thread";

const CHARACTERS_IN_BATCH = 100_000;
/** While the second thread has this many to do, the first sifts its own. That also bounds the memory they take. */
const MOST_WAITING = 30;

type Batch = Map<Unsifted, Rendered>;

/** The parts of the search index are nearly all the second thread's work, so they are dealt out among the pages. */
function* renderedBatches(files: readonly Unsifted[]): Iterable<Batch> {
  const parts = files.filter(({ entries }) => entries);
  const spacing = Math.floor(files.length / Math.max(1, parts.length));
  let batch: Batch = new Map();
  let characters = 0;
  for (const [index, file] of files.entries()) {
    const { address, isOurs, render, entries } = file;
    const part = index % spacing === 0 ? parts.pop() : undefined;
    if (part?.entries) yield new Map([[part, { address: part.address, content: part.entries() }]]);
    if (entries) continue;
    const content = render();
    batch.set(file, { address, isOurs, content });
    if ((characters += content.length) < CHARACTERS_IN_BATCH) continue;
    yield batch;
    [batch, characters] = [new Map<Unsifted, Rendered>(), 0];
  }
  yield batch;
}

export function threadSifter(thread: SecondThread): Sifter {
  return async function* (files, watch) {
    const ask = thread(files.length);
    if (!ask) return yield* siftInTurn(files, watch);
    const waiting = new Set<Promise<unknown>>();
    const waitFor = (answer: Promise<unknown>): void => {
      const heard: Promise<unknown> = answer.then(() => waiting.delete(heard));
      waiting.add(heard);
    };
    const done = new Map<Unsifted | undefined, Sifted>();
    let next = 0;
    function* inOrder(): Iterable<Sifted> {
      for (let sifted = done.get(files[next]); sifted; sifted = done.get(files[next])) {
        done.delete(files[next++]);
        yield sifted;
      }
    }

    waitFor(ask("watchFor", watch));
    for (const batch of renderedBatches(files)) {
      const [own, rendered] = [[...batch.keys()], [...batch.values()]];
      const keep = (results: Sifted[]): void => results.forEach((sifted, index) => done.set(own[index], sifted));
      if (waiting.size < MOST_WAITING) waitFor(ask("sift", rendered).then(keep));
      else keep(siftBatch(rendered, watch));
      // Answers arrive only between two turns of the event loop.
      await setImmediate();
      yield* inOrder();
    }
    await Promise.all(waiting);
    yield* inOrder();
  };
}
