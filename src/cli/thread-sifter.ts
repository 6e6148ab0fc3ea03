// Has a large site's files sifted on the second thread, while the first renders the next ones.
import { siftInTurn, type Sifted, type Sifter, type Unsifted } from "../site/export/sift";
import type { Rendered, SecondThread } from "./second-thread";

const CHARACTERS_IN_BATCH = 100_000;
/** How far rendering may run ahead, which bounds the memory that waiting files take. */
const BATCHES_AHEAD = 80;

function* renderedBatches(files: readonly Unsifted[]): Iterable<Rendered[]> {
  let batch: Rendered[] = [];
  let characters = 0;
  for (const { address, isOurs, render } of files) {
    const content = render();
    batch.push({ address, isOurs, content });
    if ((characters += content.length) < CHARACTERS_IN_BATCH) continue;
    yield batch;
    [batch, characters] = [[], 0];
  }
  yield batch;
}

export function threadSifter(thread: SecondThread): Sifter {
  return async function* (files, watch) {
    const ask = thread(files.length);
    if (!ask) return yield* siftInTurn(files, watch);
    const waiting: Promise<Sifted[]>[] = [ask("watchFor", watch).then(() => [])];
    for (const batch of renderedBatches(files))
      if (waiting.push(ask("sift", batch)) > BATCHES_AHEAD) yield* (await waiting.shift()) ?? [];
    for (const answer of waiting) yield* await answer;
  };
}
