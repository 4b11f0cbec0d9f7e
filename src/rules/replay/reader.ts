import { createInput, type Input } from '../input.js';
import { stepsToMs, WORLD_HEIGHT, WORLD_WIDTH } from '../world.js';
import { DigitReader } from './digits.js';
import { unseal } from './envelope.js';
import { type Header, readHeader } from './header.js';
import { InputModel } from './input-model.js';
import { RangeDecoder } from './range-coder.js';
import { impossible, ReplayError } from './replay-error.js';

const HOUR_MS = 3_600_000;
const CHARACTERS_PER_HOUR = 1_000_000;

interface InputStream {
  /** Writes the next step's input. After the last step, nothing is held. */
  next(input: Input): void;
}

export interface Replay extends Header {
  /** A fresh stream from the first step. The inputs were checked on reading, so it never throws. */
  inputs(): InputStream;
}

/** The most characters that are read, space around the replay included. */
export function maxReplayLength(maxDurationMs = HOUR_MS): number {
  return Math.ceil(maxDurationMs / HOUR_MS) * CHARACTERS_PER_HOUR;
}

function trimmed(text: unknown, maxLength: number): string {
  if (typeof text !== 'string') {
    const type = text === null ? 'null' : typeof text;
    throw new ReplayError(
      'not-a-string',
      `A replay is a string, and this is ${type === 'object' ? 'an object' : type}.`,
    );
  }
  if (text.length > maxLength) {
    throw new ReplayError('too-large', `The replay has more than the ${maxLength} characters allowed.`);
  }
  const replay = text.trim();
  if (replay === '') throw new ReplayError('empty', 'The replay is empty.');
  return replay;
}

function checkInputs(digits: string, steps: number): void {
  const decoder = new RangeDecoder(digits);
  const model = new InputModel(decoder);
  const input = createInput();
  for (let step = 0; step < steps; step++) {
    model.code(input);
    const { targetX, targetY } = input;
    if (targetX < 0 || targetX > WORLD_WIDTH || targetY < 0 || targetY > WORLD_HEIGHT) {
      throw impossible('a drag points outside the world');
    }
  }
  if (!decoder.isAtEnd) throw impossible('its inputs do not end with its last step');
}

function streamInputs(digits: string, steps: number): InputStream {
  const model = new InputModel(new RangeDecoder(digits));
  let stepsLeft = steps;
  return {
    next(input) {
      if (stepsLeft-- > 0) model.code(input);
      else input.buttons = 0;
    },
  };
}

/** Checks all that can be checked without running the rules. Throws a `ReplayError`. */
export function readReplay(text: unknown, maxDurationMs = HOUR_MS): Replay {
  const reader = new DigitReader(unseal(trimmed(text, maxReplayLength(maxDurationMs))));
  const header = readHeader(reader);
  const durationMs = stepsToMs(header.steps);
  if (durationMs > maxDurationMs) {
    const message = `The run lasts ${durationMs / 1000} s, more than the ${maxDurationMs / 1000} s allowed.`;
    throw new ReplayError('too-long', message);
  }
  const digits = reader.rest;
  checkInputs(digits, header.steps);
  return { ...header, inputs: () => streamInputs(digits, header.steps) };
}
