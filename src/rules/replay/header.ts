import { DIFFICULTIES, MAX_LIVES, MAX_TIME_LIMIT, type RunConfig } from '../config.js';
import { type DigitReader, writeNumber, writeText } from './digits.js';
import { impossible } from './replay-error.js';

const MAX_SEED_CHARACTERS = 200;
const MAX_WORD_LENGTH = 32;

/** What a replay says about its run, ahead of the inputs. */
export interface Header {
  /** Any name, since a later release may have more games. */
  game: string;
  rulesVersion: number;
  config: RunConfig;
  steps: number;
  /** The score it claims. Only running the rules shows whether that is so. */
  score: number;
}

export function writeHeader({ game, rulesVersion, config, steps, score }: Header): string {
  return (
    writeText(game) +
    writeNumber(rulesVersion) +
    writeText(config.seed) +
    writeNumber(DIFFICULTIES.indexOf(config.difficulty)) +
    writeNumber(config.lives) +
    writeText(String(config.timeLimit ?? '')) +
    writeNumber(steps) +
    writeNumber(score)
  );
}

function readTimeLimit(text: string): number | null {
  if (text === '') return null;
  const seconds = Number(text);
  if (seconds > 0 && seconds <= MAX_TIME_LIMIT) return seconds;
  throw impossible('its time limit is out of range');
}

function readConfig(reader: DigitReader): RunConfig {
  const seed = reader.text(2 * MAX_SEED_CHARACTERS);
  if ([...seed].length > MAX_SEED_CHARACTERS) throw impossible('its seed is too long');
  const difficulty = DIFFICULTIES[reader.number()];
  if (!difficulty) throw impossible('its difficulty is unknown');
  const lives = reader.number();
  if (lives < 1 || lives > MAX_LIVES) throw impossible(`it starts with ${lives} lives`);
  return { seed, difficulty, lives, timeLimit: readTimeLimit(reader.text(MAX_WORD_LENGTH)) };
}

export function readHeader(reader: DigitReader): Header {
  const game = reader.text(MAX_WORD_LENGTH);
  const rulesVersion = reader.number();
  if (!/^[a-z][a-z-]*$/.test(game) || rulesVersion < 1) throw impossible('it names no rules');
  return { game, rulesVersion, config: readConfig(reader), steps: reader.number(), score: reader.number() };
}
