// Skips quickly over the words that begin no name. Most words are such, and not making a string of each makes the
// search for names about three times as fast.

/** For each ASCII character, its code in lower case if it is a letter or a digit, and 0 if it is not. */
export const ASCII_WORD_CODES = Uint8Array.from({ length: 128 }, (_, code) =>
  /[a-z\d]/i.test(String.fromCharCode(code)) ? code | 32 : 0,
);

const addToHash = (hash: number, code: number): number => Math.imul(hash, 0x1f3d5b) + code;

/**
 * Returns a function that gives the offset of the next word that may be one of `words`, which must be folded. It may
 * stop at another word, and always stops at one that is not ASCII, but it never passes over one of `words`.
 */
export function createWordFilter(words: readonly string[]): (text: string, from: number) => number {
  // With some thirty slots for each word, few other words share one.
  const slots = new Uint8Array(2 ** (37 - Math.clz32(words.length)));
  const slotOf = (hash: number): number => hash & (slots.length - 1);
  for (const word of words)
    slots[slotOf([...word].reduce((hash, letter) => addToHash(hash, letter.charCodeAt(0)), 0))] = 1;

  return (text, from) => {
    let start = from;
    let hash = 0;
    for (let at = from; at < text.length; at++) {
      const character = text.charCodeAt(at);
      if (character > 127) return start;
      const code = ASCII_WORD_CODES[character] as number;
      if (code !== 0) {
        hash = addToHash(hash, code);
      } else {
        if (at > start && slots[slotOf(hash)]) return start;
        start = at + 1;
        hash = 0;
      }
    }
    return start;
  };
}
