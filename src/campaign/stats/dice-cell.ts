// The Dice column of a rolls note: `d20: 13 ~~4~~, d6: 3 5`. A struck die was dropped. `13?` means that the log does
// not say whether that die counted, and a bare `?` that it does not say what the die showed.
import { groupBy } from "../../basics/collections";

export interface Die {
  sides: number;
  value?: number;
  state: "kept" | "dropped" | "unsure";
}

function writeFace({ value, state }: Die): string {
  if (value === undefined) return "?";
  if (state === "dropped") return `~~${value}~~`;
  return state === "unsure" ? `${value}?` : String(value);
}

export function writeDice(dice: readonly Die[]): string {
  return [...groupBy(dice, (die) => die.sides)]
    .map(([sides, group]) => `d${sides}: ${group.map(writeFace).join(" ")}`)
    .join(", ");
}

const TOKEN = /\d*d(\d+)(?:k[hl]?\d*)?|([-+=]\s*\d+(?![d\d]))|(~~)?(\d+)(\?)?|\?/gi;

/** A modifier or a sum, as in `1d20+5 = 17`, is no face of a die. */
export function readDice(cell: string): Die[] {
  const dice: Die[] = [];
  let sides = 0;
  for (const [, newSides, modifier, struck, face, doubt] of cell.matchAll(TOKEN)) {
    if (newSides) sides = Number(newSides);
    if (newSides || modifier || sides === 0) continue;
    const value = Number(face);
    if (!(value >= 1 && value <= sides)) dice.push({ sides, state: "unsure" });
    else if (struck) dice.push({ sides, value, state: "dropped" });
    else dice.push({ sides, value, state: doubt ? "unsure" : "kept" });
  }
  return dice;
}
