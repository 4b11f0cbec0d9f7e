import { randomUUID } from 'node:crypto';
import { verifyReplay } from 'pixi-arcade/verify';

/** The contest. The page sets the same attributes, but only what the server checks can be trusted. */
const RULES = { game: 'runner', difficulty: 'normal', lives: 3, timeLimit: 120 };
const SEED_LIFETIME_MS = 30 * 60_000;
const MAX_OPEN_SEEDS = 10_000;
const MAX_NAME_LENGTH = 20;
const PLACES = 10;

const refuse = (code, message) => ({ ok: false, code, message });

/** One line of visible text, without the controls that would reorder what stands beside it. */
function cleanName(name) {
  if (typeof name !== 'string') return '';
  const text = name
    .toWellFormed()
    .replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, ' ')
    .trim();
  return text.length <= MAX_NAME_LENGTH && /[\p{L}\p{N}\p{S}\p{P}]/u.test(text) ? text : '';
}

/** A top ten in memory that takes only verified runs, each on a seed that it handed out. */
export class Board {
  top = [];
  /** When each open seed expires, oldest first. */
  #seeds = new Map();

  issueSeed() {
    if (this.#seeds.size >= MAX_OPEN_SEEDS) this.#seeds.delete(this.#seeds.keys().next().value);
    const seed = randomUUID();
    this.#seeds.set(seed, Date.now() + SEED_LIFETIME_MS);
    return seed;
  }

  submit({ name: givenName, seed, score, replay }) {
    const name = cleanName(givenName);
    if (!name) return refuse('bad-name', `Give a name of 1 to ${MAX_NAME_LENGTH} characters.`);

    // A seed is spent even by a refused run, so each one buys a single check.
    const expiry = this.#seeds.get(seed) ?? 0;
    this.#seeds.delete(seed);
    if (Date.now() >= expiry) return refuse('bad-seed', 'This course is used up or has expired. Play again.');

    const verdict = verifyReplay(replay, { ...RULES, seed, score, maxDurationMs: RULES.timeLimit * 1000 });
    if (!verdict.ok) return verdict;
    if (!verdict.finished) return refuse('unfinished', 'Only a finished run counts.');

    const entry = { name, score: verdict.score, level: verdict.level, replay: replay.trim() };
    this.top = [...this.top, entry].sort((a, b) => b.score - a.score).slice(0, PLACES);
    return { ok: true, score: entry.score, place: this.top.indexOf(entry) + 1 || null };
  }
}
