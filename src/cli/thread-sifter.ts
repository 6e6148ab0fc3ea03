// Has a large site's files sifted on the second thread, while the first renders the next ones.
import { siftInTurn, type Sifted, type Sifter, type Unsifted } from "../site/export/sift";
import type { Rendered, SecondThread } from "./second-thread";

const CHARACTERS_IN_BATCH = 100_000;
/** How far rendering may run ahead, which bounds the memory that waiting files take. */
const CHARACTERS_AHEAD = 5_000_000;

function* renderedBatches(files: readonly Unsifted[]): Iterable<[batch: Rendered[], characters: number]> {
  let batch: Rendered[] = [];
  let characters = 0;
  for (const { address, isOurs, render } of files) {
    const content = render();
    batch.push({ address, isOurs, content });
    if ((characters += content.length) < CHARACTERS_IN_BATCH) continue;
    yield [batch, characters];
    [batch, characters] = [[], 0];
  }
  yield [batch, characters];
}

export function threadSifter(thread: SecondThread): Sifter {
  return async function* (files, watch) {
    const ask = thread(files.length);
    if (!ask) return yield* siftInTurn(files, watch);
    const waiting = [{ answer: ask("watchFor", watch).then((): Sifted[] => []), sent: 0 }];
    let sent = 0;
    for (const [batch, characters] of renderedBatches(files)) {
      waiting.push({ answer: ask("sift", batch), sent: (sent += characters) });
      while (sent - (waiting[0]?.sent ?? sent) > CHARACTERS_AHEAD) yield* (await waiting.shift()?.answer) ?? [];
    }
    for (const { answer } of waiting) yield* await answer;
  };
}
