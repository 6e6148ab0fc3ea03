// What stays on disk between runs: answers that were paid for, and requests that failed.
import { isRecord } from "../basics/collections";
import { hash } from "../text/bytes";
import { wordsOf } from "../text/fold";
import { STATE_FOLDER } from "../vault/journal";
import { readJson, type Storage } from "../vault/storage";
import type { ModelRequest } from "./model";

/** Recorded in place of a model's name for an answer that the GM imported. */
export const IMPORTED = "import";

export interface CachedAnswer {
  answer: unknown;
  /** The model that gave it, or IMPORTED. */
  by: string;
  /** An answer is kept as it arrives, and again once it has passed every check. */
  passed?: boolean;
}

function slugOf({ id }: ModelRequest): string {
  return [...wordsOf(id).replaceAll(" ", "-")].slice(0, 50).join("");
}

/** A file name that changes whenever an earlier answer would no longer do. */
export function nameOf(request: ModelRequest): string {
  const { id, identity, prompt, context, slice, schema, pdf } = request;
  const content = identity ?? [prompt, context, slice, schema, pdf && hash(pdf)];
  return `${slugOf(request)}.${hash(JSON.stringify([id, content]))}`;
}

const ANSWERS = `${STATE_FOLDER}/answers`;
const FAILURES = `${STATE_FOLDER}/failed`;
const KEPT_FOR = 30 * 24 * 3_600_000;

const answerPath = (request: ModelRequest): string => `${ANSWERS}/${nameOf(request)}.json`;
const failurePath = (request: ModelRequest): string => `${FAILURES}/${slugOf(request)}.json`;

export async function readCached(storage: Storage, request: ModelRequest): Promise<CachedAnswer | undefined> {
  const kept = request.fresh ? undefined : await readJson(storage, answerPath(request));
  return isRecord(kept) && typeof kept.by === "string" ? (kept as unknown as CachedAnswer) : undefined;
}

export async function cacheAnswer(storage: Storage, request: ModelRequest, kept: CachedAnswer): Promise<void> {
  await storage.write(answerPath(request), JSON.stringify({ ...kept, at: Date.now() }));
  await storage.remove(failurePath(request));
}

export function forget(storage: Storage, request: ModelRequest): Promise<void> {
  return storage.remove(answerPath(request));
}

/** Gives the file's path. The key is in a header, so it is in nothing that is kept. */
export async function saveFailure(storage: Storage, request: ModelRequest, details: object): Promise<string> {
  await storage.write(failurePath(request), JSON.stringify({ ...details, at: Date.now() }, null, 2));
  return failurePath(request);
}

/** An answer whose note has changed is never asked for again, so only its age can clear it away. */
export async function pruneCache(storage: Storage): Promise<void> {
  for (const { path } of [...(await storage.list(ANSWERS)), ...(await storage.list(FAILURES))]) {
    const kept = await readJson(storage, path);
    if (isRecord(kept) && Date.now() - Number(kept.at) > KEPT_FOR) await storage.remove(path);
  }
}
