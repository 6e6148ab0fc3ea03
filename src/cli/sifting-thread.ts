// Sifts a large site's files on a second thread, while the first renders the next ones.
import { on } from "node:events";
import { availableParallelism } from "node:os";
import { parentPort, Worker, workerData } from "node:worker_threads";
import type { PhraseSet } from "../site/export/phrase-set";
import { sift, siftInTurn, type Sifted, type Sifter, type Unsifted } from "../site/export/sift";
import { createShelf } from "../vault/utf8";

type Rendered = Omit<Unsifted, "render"> & { content: string };

/** Fewer are done before a thread has started. */
const FEWEST_FILES = 1500;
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

/** `program` is a file that calls `serveSifting` when it is run as a thread. */
export function threadSifter(program: string): Sifter {
  return async function* (files, hidden) {
    if (files.length < FEWEST_FILES || availableParallelism() < 2) return yield* siftInTurn(files, hidden);
    const worker = new Worker(program, { workerData: hidden });
    const answers = on(worker, "message");
    const answer = async (): Promise<Sifted[]> => ((await answers.next()).value as [Sifted[]])[0];
    try {
      let waiting = 0;
      for (const batch of renderedBatches(files)) {
        worker.postMessage(batch);
        if (waiting < BATCHES_AHEAD) waiting++;
        else yield* await answer();
      }
      while (waiting-- > 0) yield* await answer();
    } finally {
      void worker.terminate();
    }
  };
}

export function serveSifting(): void {
  const hidden = workerData as PhraseSet | undefined;
  // Bytes that were handed over would count against the first thread's heap, and set off its collector.
  const encode = createShelf((size) => new SharedArrayBuffer(size));
  parentPort?.on("message", (batch: Rendered[]) => {
    parentPort?.postMessage(batch.map((file) => sift({ ...file, render: () => file.content }, hidden, encode)));
  });
}
