// The parts of a large export that another core can do meanwhile: sifting the files, and writing the new ones.
import { on } from "node:events";
import { availableParallelism } from "node:os";
import { parentPort, Worker } from "node:worker_threads";
import { sift, type Sifted, type Unsifted, type Watch } from "../site/export/sift";
import { createShelf } from "../vault/utf8";
import { createFiles } from "./create-files";

export type Rendered = Omit<Unsifted, "render"> & { content: string };

/** Fewer are done before a thread has started. */
const FEWEST_FILES = 1500;

let watch: Watch | undefined;
// Bytes that were handed over would count against the first thread's heap, and set off its collector.
const encode = createShelf((size) => new SharedArrayBuffer(size));

const TASKS = {
  watchFor: (wanted?: Watch): void => void (watch = wanted),
  sift: (batch: Rendered[]): Sifted[] =>
    batch.map((file) => sift({ ...file, render: () => file.content }, watch, encode)),
  createFiles,
};

type Tasks = typeof TASKS;
type Ask = <Name extends keyof Tasks>(name: Name, ...args: Parameters<Tasks[Name]>) => Promise<ReturnType<Tasks[Name]>>;

/** Gives the way to the thread, if it is worth asking for that many files. It answers in the order that it is asked. */
export type SecondThread = (files: number) => Ask | undefined;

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
  return (files) => (files >= FEWEST_FILES && availableParallelism() > 1 ? (ask ??= start(program)) : undefined);
}

export function serveTasks(): void {
  parentPort?.on("message", ([name, args]: [keyof Tasks, never[]]) =>
    parentPort?.postMessage((TASKS[name] as (...args: never[]) => unknown)(...args)),
  );
}
