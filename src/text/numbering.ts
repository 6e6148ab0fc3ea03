// A vault's links and words are looked up by the hundred thousand. A Map of ten thousand texts lies scattered over the
// heap and waits for memory at each step, so this keeps its keys in a few flat arrays that fit the processor's cache.

export interface Numbering {
  /** The same for the same text. Numbers count up from 0. */
  numberOf: (text: string) => number;
  /** By number. */
  texts: readonly string[];
}

function grown<T extends Int32Array | Uint16Array>(old: T, larger: T): T {
  larger.set(old);
  return larger;
}

export function createNumbering(): Numbering {
  const texts: string[] = [];
  let letters = new Uint16Array(1024);
  /** For each text its hash and where its letters start. The next one's start is its end. */
  let entries = new Int32Array(256);
  /** A number plus one, or 0. */
  let slots = new Int32Array(256);

  function place(number: number): void {
    let slot = (entries[2 * number] as number) & (slots.length - 1);
    while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
    slots[slot] = number + 1;
  }

  function add(text: string, hash: number, start: number): number {
    const number = texts.push(text) - 1;
    if (2 * texts.length + 2 > entries.length) {
      entries = grown(entries, new Int32Array(entries.length * 4));
      slots = new Int32Array(entries.length);
      for (let known = 0; known < number; known++) place(known);
    }
    entries[2 * number] = hash;
    entries[2 * number + 3] = start + text.length;
    place(number);
    return number;
  }

  function numberOf(text: string): number {
    const { length } = text;
    // The text is copied to where it would be kept, so that it is read only once.
    const start = entries[2 * texts.length + 1] as number;
    if (start + length > letters.length) letters = grown(letters, new Uint16Array(2 * (start + length)));
    const pool = letters;
    let hash = 0x811c9dc5 | 0;
    for (let i = 0; i < length; i++) hash = Math.imul(hash ^ (pool[start + i] = text.charCodeAt(i)), 0x01000193);
    hash ^= hash >>> 15;

    for (let slot = hash & (slots.length - 1); slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const number = (slots[slot] as number) - 1;
      const from = entries[2 * number + 1] as number;
      if (entries[2 * number] !== hash || (entries[2 * number + 3] as number) - from !== length) continue;
      let same = 0;
      while (same < length && pool[from + same] === pool[start + same]) same++;
      if (same === length) return number;
    }
    return add(text, hash, start);
  }
  return { numberOf, texts };
}
