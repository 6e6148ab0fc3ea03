import { hash } from "../../../text/bytes";

/** Throws one die, and gives a face from 1. */
export type DieRoller = (sides: number) => number;

export function freshSeed(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

/** The same seed gives the same throws, which is how a result that was shown can be put into a note afterwards. */
export function seededDice(seed: string): DieRoller {
  let state = parseInt(hash(seed).slice(0, 7), 36);
  // A counter through an integer mixer: every 32-bit value comes up once in a cycle.
  const next = (): number => {
    state = (state + 0x9e3779b9) | 0;
    const once = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
    return (twice ^ (twice >>> 15)) >>> 0;
  };
  return (sides) => {
    const fair = 2 ** 32 - (2 ** 32 % sides);
    let value = next();
    while (value >= fair) value = next();
    return (value % sides) + 1;
  };
}
