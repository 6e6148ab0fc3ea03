import { useState } from "preact/hooks";
import type { Review } from "../commands/host";
import type { Proposal } from "../vault/draft";

/** What the GM ticked or unticked. It outlives a dialog, so that closing one by mistake loses no work. */
export type Ticks = Map<string, boolean>;

const keyOf = ({ path, title, reason }: Proposal): string => `${path}\n${title}\n${reason}`;

export function useTicks(
  { proposals, isAnnounced = () => true }: Review,
  kept?: Ticks,
): [ticked: ReadonlySet<Proposal>, tick: (some: Proposal[], on: boolean) => void] {
  const isTicked = (one: Proposal): boolean =>
    kept?.get(keyOf(one)) ?? (one.confidence === "explicit" && isAnnounced(one));
  const [ticked, setTicked] = useState(() => new Set(proposals.filter(isTicked)));
  function tick(some: Proposal[], on: boolean): void {
    for (const one of some) kept?.set(keyOf(one), on);
    setTicked((before) => {
      const next = new Set(before);
      for (const one of some) next[on ? "add" : "delete"](one);
      return next;
    });
  }
  return [ticked, tick];
}
