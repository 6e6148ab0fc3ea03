// Takes in an answer that the GM brings from a chat. As with a called one, code checks it, a fault earns a repair, and
// after that only its sound part is kept.
import type { Storage } from "../vault/storage";
import { faultsOf, leftOut, soundPart } from "./answer";
import type { ModelRequest } from "./model";
import { cacheAnswer, IMPORTED, readCached } from "./response-cache";

/** An answer that passed, or else what was wrong with the last one, if there was one. */
export interface Judged<Answer> {
  answer?: Answer;
  faults: string[];
}

/** A request with no answer yet. */
export interface Waiting {
  request: ModelRequest;
  faults: string[];
}

export interface Importer {
  /** What is known of a request from earlier runs, so that later stages can build on it. */
  kept<Answer>(request: ModelRequest<Answer>): Promise<Judged<Answer>>;
  /** `answer` is undefined if it could not be read. */
  take<Answer>(request: ModelRequest<Answer>, answer: unknown): Promise<Judged<Answer>>;
}

export function createImporter(vault: Storage, warn: (message: string) => void): Importer {
  return {
    async kept<Answer>(request: ModelRequest<Answer>) {
      const kept = await readCached(vault, request);
      const faults = kept ? faultsOf(request, kept.answer) : [];
      return kept?.passed && faults.length === 0 ? { answer: kept.answer as Answer, faults } : { faults };
    },
    async take<Answer>(request: ModelRequest<Answer>, given: unknown) {
      if (given === undefined) return { faults: ["It is not valid JSON in UTF-8."] };
      const [faults, earlier] = [faultsOf(request, given), await readCached(vault, request)];
      // The same file read a second time is no repair.
      const isRepair = earlier !== undefined && JSON.stringify(earlier.answer) !== JSON.stringify(given);
      const part = faults.length > 0 && isRepair ? soundPart(request, given) : undefined;
      if (part !== undefined) warn(leftOut(request, faults));
      const answer = faults.length === 0 ? (given as Answer) : part;
      await cacheAnswer(vault, request, { answer: answer ?? given, by: IMPORTED, passed: answer !== undefined });
      return { answer, faults };
    },
  };
}
