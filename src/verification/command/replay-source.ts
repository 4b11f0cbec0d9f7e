import { createReadStream, existsSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { ReplayError } from '../../rules/replay/replay-error.js';
import { UsageError } from './usage-error.js';

const REPLAY_OPENING = /^\s*arcade\d+-[\w-]{16}/;
/** Matched rather than parsed, so that a logged object or JSON with a comment is read too. */
const REPLAY_KEY = /\breplay["']?\s*:\s*["']([^"']*)["']/g;
const FENCE = /^```\w*$/gm;
const QUOTED = /^["'`“”‘’„«](.*)["'`“”‘’»]$/s;
const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

async function readBytes(stream: Readable, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > maxBytes)
      throw new ReplayError('too-large', `The input has more than the ${maxBytes} bytes allowed.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Windows PowerShell saves UTF-16. With no byte-order mark, the zero half of the first letter shows it. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder().decode(bytes);
}

function onlyOne(count: number): void {
  if (count > 1) throw new UsageError(`The input holds ${count} replays. Check one at a time.`);
}

/** Takes off what saving, pasting and mailing put on. The checksum then shows whether the result is whole. */
function unwrap(saved: string): string {
  const keyed = [...saved.matchAll(REPLAY_KEY)];
  onlyOne(keyed.length);
  if (keyed.length === 1) return keyed[0][1];
  if (/^\s*\{/.test(saved)) {
    throw new ReplayError('not-a-replay', 'The input looks like JSON, but has no whole "replay" string.');
  }
  const lines = saved
    .replace(FENCE, '')
    .trim()
    .replace(QUOTED, '$1')
    .split(/[\r\n]+/)
    .map((line) => line.trim());
  onlyOne(lines.filter((line) => REPLAY_OPENING.test(line)).length);
  return lines.join('');
}

/** What the argument holds: the text of standard input, the text of a file, or itself. */
export async function loadReplay(source: string, maxLength: number): Promise<string> {
  const looksLikePath = /[./\\]/.test(source) && !REPLAY_OPENING.test(source);
  if (source !== '-' && !looksLikePath && !existsSync(source)) return source;
  let bytes: Buffer;
  try {
    // Room for UTF-16.
    bytes = await readBytes(source === '-' ? process.stdin : createReadStream(source), 2 * maxLength);
  } catch (error) {
    if (error instanceof ReplayError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot read ${JSON.stringify(source)}: ${FILE_PROBLEMS[code] ?? message}.`);
  }
  return unwrap(decode(bytes));
}
