import { parseArgs } from 'node:util';
import { INPUTS } from '../../element/values/attributes.js';
import { type Expected, REQUIREMENTS } from '../expected.js';
import { UsageError } from './usage-error.js';

type Request = { kind: 'help' | 'version' } | { kind: 'verify'; source: string; expected: Expected };

const word = (text: string): string => text.trim().toLowerCase();

/** Digits only: `Number` would take an empty string as 0, and "1,000" has two readings. */
const decimal = (text: string): number => (/^\d+(\.\d+)?$/.test(text.trim()) ? Number(text) : NaN);

/** As the attribute is read, so that what is copied from a page means the same here. */
function timeLimit(text: string): number | null {
  const [seconds, usable] = INPUTS.timeLimit.read(text.trim());
  return usable ? seconds : NaN;
}

const FLAGS: Record<string, [key: keyof Expected, read: (text: string) => unknown]> = {
  game: ['game', word],
  seed: ['seed', String],
  difficulty: ['difficulty', word],
  lives: ['lives', decimal],
  'time-limit': ['timeLimit', timeLimit],
  score: ['score', decimal],
  'max-duration-ms': ['maxDurationMs', decimal],
};

function parse(args: string[]): { values: Record<string, unknown>; positionals: string[] } {
  const valued = Object.keys(FLAGS).map((flag) => [flag, { type: 'string', multiple: true }]);
  const options = {
    ...Object.fromEntries(valued),
    json: { type: 'boolean' },
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean', short: 'v' },
  };
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/ To specify a positional.*/s, ''));
  }
}

function readFlags(values: Record<string, unknown>): Expected {
  const expected: Record<string, unknown> = {};
  for (const [flag, [key, read]] of Object.entries(FLAGS)) {
    const texts = values[flag] as string[] | undefined;
    if (!texts) continue;
    if (texts.length > 1) throw new UsageError(`--${flag} is given more than once.`);
    const { allowed, accepts } = REQUIREMENTS[key];
    expected[key] = read(texts[0]);
    if (!accepts(expected[key])) {
      throw new UsageError(
        `--${flag} must be ${allowed.replace('null', 'none')}, not ${JSON.stringify(texts[0])}.`,
      );
    }
  }
  return expected;
}

export function readArguments(args: string[]): Request {
  const { values, positionals } = parse(args);
  const [command, ...sources] = positionals;
  if (values.help || command === 'help') return { kind: 'help' };
  if (values.version) return { kind: 'version' };
  if (command !== 'verify') {
    const problem =
      command === undefined
        ? 'No command is given'
        : `${JSON.stringify(command.slice(0, 40))} is not a command`;
    throw new UsageError(`${problem}. The command is: pixi-arcade verify <replay | file | ->`);
  }
  if (sources.length !== 1) {
    throw new UsageError(`verify takes one replay, file or -, and ${sources.length || 'none'} were given.`);
  }
  return { kind: 'verify', source: sources[0], expected: readFlags(values) };
}
