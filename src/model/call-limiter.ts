// Makes calls to the model wait, so that a run keeps to its concurrency and its spending limit.
import { dollars } from "./cost";
import { ModelError } from "./failures";
import type { ModelSettings } from "./model";

/** Waits for a turn for a call that costs at most `worst`. Call the result with what it did cost. */
export type CallLimiter = (worst: number) => Promise<(cost: number) => void>;

export function createCallLimiter({ concurrency, spendLimit }: ModelSettings): CallLimiter {
  let [spent, reserved, running] = [0, 0, 0];
  // The first call goes alone: it shows whether the key works, and it fills the cache for the rest.
  let width = 1;
  let waiting: (() => void)[] = [];

  return async (worst) => {
    while (running >= width || spent + reserved + worst > spendLimit) {
      if (running === 0) {
        throw new ModelError(
          `The next call could pass the spending limit of $${spendLimit} for one run (${dollars(spent)} so far). ` +
            "Answers so far are kept: run the command again, or raise the spending limit.",
          "run",
        );
      }
      await new Promise<void>((wake) => waiting.push(wake));
    }
    running++;
    reserved += worst;
    return (cost) => {
      running--;
      reserved = running === 0 ? 0 : reserved - worst;
      spent += cost;
      width = concurrency;
      for (const wake of waiting) wake();
      waiting = [];
    };
  };
}
