import { ALPHABET, DigitReader } from './digits.js';

/** The range is five digits wide, which keeps it within small integers. */
const WINDOW_DIGITS = 5;
const WINDOW_MASK = 0x3fffffff;
const TOP_DIGIT_SHIFT = 24;

/** Chances are whole numbers above 0 and below this. */
export const CERTAIN = 0x100000;

/** A binary arithmetic coder: a choice that was likely takes a small fraction of a digit. */
export abstract class RangeCoder {
  protected low = 0;
  #high = WINDOW_MASK;

  /** An encoder writes `bit` and a decoder ignores it. Both return the bit that the replay holds. */
  code(bit: number, chanceOfOne: number): number {
    const split = this.low + Math.floor(((this.#high - this.low) * chanceOfOne) / CERTAIN);
    const coded = this.choose(bit, split);
    if (coded) this.#high = split;
    else this.low = split + 1;
    while ((this.low ^ this.#high) >> TOP_DIGIT_SHIFT === 0) {
      this.shift(this.low >> TOP_DIGIT_SHIFT);
      this.low = (this.low << 6) & WINDOW_MASK;
      this.#high = ((this.#high << 6) & WINDOW_MASK) | 63;
    }
    return coded;
  }

  protected abstract choose(bit: number, split: number): number;

  /** Called when both ends of the range agree on their first digit. */
  protected abstract shift(settled: number): void;
}

export class RangeEncoder extends RangeCoder {
  #digits = new Uint8Array(4096);
  #length = 0;

  get length(): number {
    return this.#length;
  }

  /** All that was coded so far. Coding can go on afterwards. */
  text(): string {
    let text = '';
    for (let index = 0; index < this.#length; index++) text += ALPHABET[this.#digits[index]];
    for (let shift = TOP_DIGIT_SHIFT; shift >= 0; shift -= 6) text += ALPHABET[(this.low >> shift) & 63];
    return text;
  }

  protected choose(bit: number): number {
    return bit;
  }

  protected shift(settled: number): void {
    if (this.#length === this.#digits.length) {
      const larger = new Uint8Array(2 * this.#length);
      larger.set(this.#digits);
      this.#digits = larger;
    }
    this.#digits[this.#length++] = settled;
  }
}

export class RangeDecoder extends RangeCoder {
  readonly #reader: DigitReader;
  #window = 0;

  constructor(digits: string) {
    super();
    this.#reader = new DigitReader(digits);
    for (let count = 0; count < WINDOW_DIGITS; count++) this.shift();
  }

  /** Whether the digits end just as an encoder that stopped here would have ended them. */
  get isAtEnd(): boolean {
    return this.#window === this.low && this.#reader.rest === '';
  }

  protected choose(_bit: number, split: number): number {
    return this.#window <= split ? 1 : 0;
  }

  protected shift(): void {
    this.#window = ((this.#window << 6) & WINDOW_MASK) | this.#reader.digit();
  }
}
