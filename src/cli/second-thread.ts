// The parts of a large export that another core can do meanwhile: gathering the hidden phrases, sifting the files,
// and writing the new ones.
import { on } from "node:events";
import { availableParallelism } from "node:os";
import { parentPort, Worker } from "node:worker_threads";
import { atOnce } from "../basics/paced";
import { gatherPhrases } from "../site/export/hidden";
import type { PhraseSet } from "../site/export/phrase-set";
import { sift, type Sifted, type Unsifted, type Watch } from "../site/export/sift";
import { indexScript, type IndexEntry } from "../site/search-index";
import { createShelf } from "../text/utf8";
import { createFiles } from "./create-files";

export type Rendered = Pick<Unsifted, "address" | "isOurs"> & { content: string | IndexEntry[] };

/** Fewer are done before a thread has started. */
const FEWEST_ITEMS = 1500;

// Bytes that were handed over would count against the first thread's heap, and set off its collector.
const encode = createShelf((size) => new SharedArrayBuffer(size));

export function siftBatch(batch: Rendered[], watch?: Watch): Sifted[] {
  return batch.map(({ content, ...file }) =>
    sift({ ...file, render: () => (typeof content === "string" ? content : indexScript(content)) }, watch, encode),
  );
}

let watch: Watch | undefined;

const TASKS = {
  gather: (texts: string[]): PhraseSet => atOnce(gatherPhrases(texts)),
  watchFor: (wanted?: Watch): void => void (watch = wanted),
  sift: (batch: Rendered[]): Sifted[] => siftBatch(batch, watch),
  createFiles,
};

type Tasks = typeof TASKS;
type Ask = <Name extends keyof Tasks>(name: Name, ...args: Parameters<Tasks[Name]>) => Promise<ReturnType<Tasks[Name]>>;

/** Gives the way to the thread, if it is worth asking for that many items. It answers in the order that it is asked. */
export type SecondThread = (items: number) => Ask | undefined;

function start(program: string): Ask {
  const worker = new Worker(program);
  const answers = on(worker, "message");
  let waiting = 0;
  async function nextAnswer(): Promise<never> {
    if (waiting++ === 0) worker.ref();
    const [answer] = (await answers.next()).value as [never];
    // An idle thread must not keep the process from ending.
    if (--waiting === 0) worker.unref();
    return answer;
  }
  // Were this to wait for the answer itself, it would hold on to all that it has sent.
  return (name, ...args) => {
    worker.postMessage([name, args]);
    return nextAnswer();
  };
}

/** `program` is a file that calls `serveTasks` when it is run as a thread. */
export function secondThread(program: string): SecondThread {
  let ask: Ask | undefined;
  return (items) => (items >= FEWEST_ITEMS && availableParallelism() > 1 ? (ask ??= start(program)) : undefined);
}

export function serveTasks(): void {
  parentPort?.on("message", ([name, args]: [keyof Tasks, never[]]) =>
    parentPort?.postMessage((TASKS[name] as (...args: never[]) => unknown)(...args)),
  );
}
