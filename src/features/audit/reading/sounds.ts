// How names sound across a table, by English spelling.
import { editsBetween } from "../../../text/spelling";

/** Double Metaphone hears only consonants, and takes "Maud" for "Matt". These spellings settle the vowels too. */
export function spoken(text: string): string {
  return text
    .replace(/ph/g, "f")
    .replace(/^k(?=n)|^w(?=r)|gh(?=t)/g, "")
    .replace(/^geo/, "je")
    .replace(/c(?=[eiy])/g, "s")
    .replace(/ck|ch(?=r)|[cq]/g, "k")
    .replace(/a[eiy]|e[iy]/g, "a")
    .replace(/y|ee|ea|ie/g, "i")
    .replace(/(.)\1|e\b/g, "$1")
    .replace(/([^cpst])h/g, "$1");
}

export function soundAlike(a: string, b: string): boolean {
  const [one, other] = [spoken(a), spoken(b)];
  return editsBetween(one, other) <= Math.min(3, Math.floor(Math.max(one.length, other.length) / 4));
}

/** Whether two words differ as a slip does, and as two names seldom do: by a swap, or only in how a sound is spelt. */
export function isSlip(a: string, b: string): boolean {
  const letters = (word: string): string => [...word].sort().join("");
  return spoken(a) === spoken(b) || (editsBetween(a, b) === 1 && letters(a) === letters(b));
}
