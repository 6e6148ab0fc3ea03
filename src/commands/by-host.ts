import type { Host } from "./host";

/** Picks the wording of a remedy. Only `commandLine` may name a flag or an id, and a test holds every message to that. */
export function byHost({ canAsk }: Pick<Host, "canAsk">, wording: { plugin: string; commandLine: string }): string {
  return canAsk ? wording.plugin : wording.commandLine;
}
