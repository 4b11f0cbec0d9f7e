function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return (twice ^ (twice >>> 15)) >>> 0;
}

/** A seeded random source in 32-bit integer arithmetic, so that every engine draws the same numbers. */
export class Random {
  #counter = 0;

  constructor(seed: string) {
    for (let index = 0; index < seed.length; index++) {
      this.#counter = scramble(this.#counter + seed.charCodeAt(index) + 1) | 0;
    }
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    this.#counter = (this.#counter + 0x9e3779b9) | 0;
    return scramble(this.#counter) / 0x100000000;
  }

  between(min: number, max: number): number {
    return min + this.next() * (max - min);
  }

  /** Both ends included. */
  integer(min: number, max: number): number {
    return min + Math.floor(this.next() * (max - min + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.integer(0, items.length - 1)];
  }
}
