// Reads attribute values as people type them.
import { parseNumber, type Range } from './numbers.js';

/** The value to use, and whether that is what was asked for. */
type Reading<Value> = [value: Value, usable: boolean];

export interface Reader<Value> {
  fallback: Value;
  /** Completes "It takes …". */
  allowed: string;
  /** Gets text that has been unwrapped, and is empty only for a boolean. */
  read(text: string): Reading<Value>;
  /** What a property takes besides text. */
  takesObject?: boolean;
}

const WRAPPING = /[\s"'`‘-‟«»‹›″]/;
const OFF = /^(false|0|no|off)$/i;

/** Drops the spaces and quotes that editors put around a value. */
export function unwrap(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && WRAPPING.test(text[start])) start++;
  while (end > start && WRAPPING.test(text[end - 1])) end--;
  return text.slice(start, end);
}

export function flag(name: string): Reader<boolean> {
  return {
    fallback: false,
    allowed: 'no value, true, false, yes, no, on, off, 1 or 0',
    read(text) {
      const on = ['', name, 'true', '1', 'yes', 'on'].includes(text.toLowerCase());
      return [on, on || OFF.test(text)];
    },
  };
}

/** The first choice is the default. */
export function oneOf<Choice extends string>(choices: readonly Choice[]): Reader<Choice> {
  return {
    fallback: choices[0],
    allowed: `one of ${choices.join(', ')}`,
    read(text) {
      const choice = choices.find((name) => name === text.toLowerCase());
      return [choice ?? choices[0], choice !== undefined];
    },
  };
}

export function anyText(allowed: string): Reader<string | null> {
  return { fallback: null, allowed, read: (text) => [text, true] };
}

/** A number in a range. Where the default is none, 0 and "none" ask for that. */
export function amount<Fallback extends number | null>(
  fallback: Fallback,
  range: Range,
): Reader<number | Fallback> {
  const { min, max, whole } = range;
  return {
    fallback,
    allowed: `a ${whole ? 'whole ' : ''}number from ${min} to ${max}`,
    read(text) {
      const number = parseNumber(text, range);
      if (fallback === null && (number <= 0 || OFF.test(text) || /^none$/i.test(text))) {
        return [fallback, !(number < 0)];
      }
      const value = Math.min(max, Math.max(min, number));
      if (Number.isNaN(value) || (whole && !Number.isInteger(value))) return [fallback, false];
      return [value, value === number];
    },
  };
}
