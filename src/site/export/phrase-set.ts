// A set of millions of phrases' numbers, in far less memory than a `Set`.

export interface PhraseSet {
  /** All of it: the count, the sieve and the slots. */
  numbers: Int32Array;
  /** Two bits for each number. It fits the processor's cache, and spares most questions a look at the slots. */
  sieve: Int32Array;
  slots: Int32Array;
}

const SLOTS_PER_SIEVE = 8;

function laidOver(numbers: Int32Array): PhraseSet {
  const end = 1 + (numbers.length - 1) / (1 + SLOTS_PER_SIEVE);
  return { numbers, sieve: numbers.subarray(1, end), slots: numbers.subarray(end) };
}

/** With room for the phrases of that much text. It grows if it must. */
export function createPhraseSet(characters: number): PhraseSet {
  const slots = 2 ** Math.ceil(Math.log2(characters / 6 + 16));
  return laidOver(new Int32Array(1 + slots / SLOTS_PER_SIEVE + slots));
}

export function bytesOfPhrases({ numbers }: PhraseSet): Uint8Array {
  return new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength);
}

/** It takes the bytes over. */
export function phraseSetFrom(bytes: Uint8Array): PhraseSet {
  const { buffer, byteOffset, length } = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  return laidOver(new Int32Array(buffer, byteOffset, length / 4));
}

/** False rules a number out. */
export function passes(sieve: Int32Array, key: number): boolean {
  const bits = sieve[(key >>> 10) & (sieve.length - 1)] as number;
  return ((bits >> key) & (bits >> (key >> 5)) & 1) === 1;
}

function slotOf(slots: Int32Array, key: number): number {
  let slot = (key ^ (key >>> 15)) & (slots.length - 1);
  while (slots[slot] !== 0 && slots[slot] !== key) slot = (slot + 1) & (slots.length - 1);
  return slot;
}

export function hasPhrase({ slots }: PhraseSet, key: number): boolean {
  return slots[slotOf(slots, key)] === key;
}

export function addPhrase(set: PhraseSet, key: number): void {
  const { numbers, sieve, slots } = set;
  const slot = slotOf(slots, key);
  if (slots[slot] === key) return;
  slots[slot] = key;
  (sieve[(key >>> 10) & (sieve.length - 1)] as number) |= (1 << key) | (1 << (key >> 5));
  if (++(numbers[0] as number) < slots.length * 0.7) return;
  Object.assign(set, createPhraseSet(slots.length * 6));
  for (const known of slots) if (known !== 0) addPhrase(set, known);
}
