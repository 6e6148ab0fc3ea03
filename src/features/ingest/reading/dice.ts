import type { Die } from "../../../campaign/stats/dice-cell";
import { count } from "../../../text/phrasing";

/** Marks all but the highest or lowest `keep` of the dice as dropped. */
export function keepOnly(dice: readonly Die[], which: "highest" | "lowest", keep = 1): void {
  const sign = which === "highest" ? -1 : 1;
  const bestFirst = [...dice].sort((a, b) => sign * ((a.value ?? 0) - (b.value ?? 0)));
  for (const die of bestFirst.slice(keep)) die.state = "dropped";
}

/** Marks two d20s of which the log does not say which counted. If they show the same, it does not matter. */
export function markUnsure(first: Die, second: Die): void {
  if (first.value === second.value) second.state = "dropped";
  else first.state = second.state = "unsure";
}

/** No roll is dropped in silence. */
export function unreadWarnings(path: string, amount: number, firstPlace?: string): string[] {
  if (amount === 0) return [];
  const messages = count(amount, "message looks", "messages look");
  return [
    `${path}: ${messages} like a roll but could not be read (the first at ${firstPlace}). Add such rolls by hand.`,
  ];
}
