// The Dice column of a rolls note: `d20: 13 ~~4~~, d6: 3 5`. A struck die was dropped. `13?` means that the log does
// not say whether that die counted, and a bare `?` that it does not say what the die showed.
import { groupBy } from "../../vault/collections";

export interface Die {
  sides: number;
  value?: number;
  state: "kept" | "dropped" | "unsure";
}

export function writeDice(dice: readonly Die[]): string {
  const face = ({ value, state }: Die): string =>
    value === undefined ? "?" : state === "dropped" ? `~~${value}~~` : state === "unsure" ? `${value}?` : String(value);
  return [...groupBy(dice, (die) => die.sides)]
    .map(([sides, group]) => `d${sides}: ${group.map(face).join(" ")}`)
    .join(", ");
}

export function readDice(cell: string): Die[] {
  const dice: Die[] = [];
  let sides = 0;
  for (const [token, newSides, struck, value] of cell.matchAll(/\d*d(\d+)|(~~)?(\d+)\??|\?/gi)) {
    if (newSides) sides = Number(newSides);
    else if (sides === 0) continue;
    else if (value === undefined || Number(value) > sides) dice.push({ sides, state: "unsure" });
    else
      dice.push({ sides, value: Number(value), state: struck ? "dropped" : token.endsWith("?") ? "unsure" : "kept" });
  }
  return dice;
}
