import { Cancelled } from "./errors";

/** Awaited inside long loops. Now and then it lets the app draw, and it throws once the GM has cancelled. */
export type Pace = () => Promise<void> | undefined;

export const fullSpeed: Pace = () => undefined;

const SLICE_MS = 25;

export function createPace(signal: AbortSignal, breathe: () => Promise<void>, sliceMs = SLICE_MS): Pace {
  let since = performance.now();
  return () => {
    if (signal.aborted) throw new Cancelled();
    if (performance.now() - since < sliceMs) return undefined;
    return breathe().then(() => void (since = performance.now()));
  };
}
