import { ALPHABET, DigitReader } from './digits.js';
import { ReplayError } from './replay-error.js';

// The envelope is `arcade<format>-`, the length of the content, the content and a checksum of all that.
// Every later format keeps the first part, so that this reader can tell it from rubbish.
const FORMAT = 1;
const OPENING = /^arcade([1-9]\d{0,5})-/;
const LENGTH_DIGITS = 5;
const CHECKSUM_DIGITS = 6;

function writeFixed(value: number, count: number): string {
  return count === 0 ? '' : writeFixed(value >>> 6, count - 1) + ALPHABET[value & 63];
}

/** CRC-32. It catches accidents; forgeries are caught by running the rules. */
function checksum(text: string): string {
  let remainder = -1;
  for (let index = 0; index < text.length; index++) {
    remainder ^= text.charCodeAt(index);
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (-(remainder & 1) & 0xedb88320);
  }
  return writeFixed(~remainder, CHECKSUM_DIGITS);
}

function declaredLength(digits: string): number {
  const reader = new DigitReader(digits);
  let length = 0;
  for (let count = 0; count < LENGTH_DIGITS; count++) length = length * 64 + reader.digit();
  return length;
}

export function seal(content: string): string {
  const text = `arcade${FORMAT}-${writeFixed(content.length, LENGTH_DIGITS)}${content}`;
  return text + checksum(text);
}

/** The content of a whole and unaltered replay. */
export function unseal(text: string): string {
  const opening = OPENING.exec(text);
  if (!opening) {
    throw new ReplayError('not-a-replay', `This is not a replay: a replay begins with "arcade${FORMAT}-".`);
  }
  if (Number(opening[1]) > FORMAT) {
    const message = `The replay has format ${opening[1]}, and this pixi-arcade reads format ${FORMAT}. Update pixi-arcade.`;
    throw new ReplayError('newer-version', message);
  }
  const stray = text.search(/[^\w-]/);
  if (stray >= 0) {
    const what = /\s/.test(text[stray]) ? 'a space or line break' : 'not a letter, digit, "-" or "_"';
    throw new ReplayError('altered', `The replay was altered: character ${stray + 1} is ${what}.`);
  }
  const digits = text.slice(opening[0].length);
  const content = digits.slice(LENGTH_DIGITS, -CHECKSUM_DIGITS);
  if (content === '' || content.length < declaredLength(digits)) {
    throw new ReplayError('cut', `The replay was cut: its ${text.length} characters are not all of it.`);
  }
  if (seal(content) !== text) {
    throw new ReplayError('altered', 'The replay was altered: its checksum does not match.');
  }
  return content;
}
