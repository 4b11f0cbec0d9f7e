import { impossible } from './replay-error.js';

/** A replay is written in digits of six bits: the URL-safe alphabet of base 64. */
export const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

/** A number is written five bits to a digit, lowest first. The sixth bit says that more follow. */
const MORE = 32;
const MAX_NUMBER_DIGITS = 8;

export function writeNumber(value: number): string {
  return value < MORE
    ? ALPHABET[value]
    : ALPHABET[MORE + (value % MORE)] + writeNumber(Math.floor(value / MORE));
}

/** UTF-16 units rather than UTF-8, which cannot hold a lone surrogate. */
export function writeText(text: string): string {
  let digits = writeNumber(text.length);
  for (let index = 0; index < text.length; index++) digits += writeNumber(text.charCodeAt(index));
  return digits;
}

/** Reads a string that is known to hold only digits. */
export class DigitReader {
  readonly #digits: string;
  #position = 0;

  constructor(digits: string) {
    this.#digits = digits;
  }

  get rest(): string {
    return this.#digits.slice(this.#position);
  }

  digit(): number {
    if (this.#position >= this.#digits.length) throw impossible('it holds less than it declares');
    return ALPHABET.indexOf(this.#digits[this.#position++]);
  }

  number(): number {
    let value = 0;
    for (let count = 0, weight = 1; count < MAX_NUMBER_DIGITS; count++, weight *= MORE) {
      const digit = this.digit();
      value += (digit % MORE) * weight;
      if (digit < MORE) return value;
    }
    throw impossible('a number in it is far too large');
  }

  text(maxLength: number): string {
    const length = this.number();
    if (length > maxLength) throw impossible('a text in it is too long');
    let text = '';
    while (text.length < length) {
      const unit = this.number();
      if (unit > 0xffff) throw impossible('a text in it has an unknown character');
      text += String.fromCharCode(unit);
    }
    return text;
  }
}
