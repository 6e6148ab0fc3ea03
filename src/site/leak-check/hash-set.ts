/** A set of 32-bit hashes other than 0. A vault may hide millions of phrases, which is more than a `Set` can hold. */
export class HashSet {
  /** Each hash stands in the first free slot from the one that it points to. A free slot holds 0. */
  private slots: Int32Array;
  private size = 0;

  constructor(expectedSize = 0) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(expectedSize * 1.5 + 16)));
  }

  has(hash: number): boolean {
    return this.slots[this.slotFor(hash)] === hash;
  }

  add(hash: number): void {
    const slot = this.slotFor(hash);
    if (this.slots[slot] === hash) return;
    this.slots[slot] = hash;
    if (++this.size > this.slots.length * 0.7) this.grow();
  }

  private slotFor(hash: number): number {
    const { slots } = this;
    let slot = (hash ^ (hash >>> 15)) & (slots.length - 1);
    while (slots[slot] !== 0 && slots[slot] !== hash) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 2);
    for (const hash of old) if (hash !== 0) this.slots[this.slotFor(hash)] = hash;
  }
}
