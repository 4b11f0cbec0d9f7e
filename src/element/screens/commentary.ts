import type { CabinetParts } from '../cabinet-parts.js';
import type { ArcadeEventMap, ArcadeState } from '../events.js';
import type { Scoreboard } from '../scoreboard.js';
import type { MessageName } from '../words/messages.js';

/** The score is spoken only after this long a silence. */
const SCORE_INTERVAL_MS = 15_000;
/** Things said within this time are one announcement, so that none cuts off another. */
const BREATH_MS = 100;

/** Something worth a banner across the picture. */
export interface Moment {
  name: MessageName;
  count?: number;
}

/** Follows a run, and says what happens in it: as banners, and as lines for the live region. */
export class Commentary {
  /** A new array for each announcement, so that the same words can be spoken twice. */
  lines: string[] = [];
  moment: Moment | null = null;
  readonly #parts: CabinetParts;
  #spokenAt = -Infinity;
  #state: ArcadeState = 'idle';
  #board: Scoreboard | null = null;
  #bossSeen = false;

  constructor(parts: CabinetParts) {
    this.#parts = parts;
    const { host, director, words } = parts;
    const on = <Type extends keyof ArcadeEventMap>(
      type: Type,
      react: (detail: ArcadeEventMap[Type]['detail']) => void,
    ): void =>
      host.addEventListener(type, (event) => {
        if (event.target === host && director.inRun) react(event.detail as never);
      });
    on('game-life', ({ livesLeft }) => this.#announce(words.say('livesLeft', livesLeft)));
    on('game-level', ({ level }) => this.#celebrate({ name: 'level', count: level }));
    on('game-goal', () => this.#celebrate({ name: 'goalReached' }));
    on('game-score', ({ score, delta }) => {
      const { bestBefore } = director.board!;
      if (bestBefore > 0 && score > bestBefore && score - delta <= bestBefore)
        this.#celebrate({ name: 'newBest' });
      else if (performance.now() - this.#spokenAt > SCORE_INTERVAL_MS && host.matches(':focus-within')) {
        this.#announce(words.say('points', score));
      }
    });
  }

  followState(): void {
    const { director, words } = this.#parts;
    const { state, board, result } = director;
    const isNewRun = board !== this.#board;
    if (state === this.#state && !isNewRun) return;
    this.#state = state;
    this.#board = board;
    if (isNewRun || state !== 'playing') this.moment = null;
    if (state === 'playing' && isNewRun) {
      this.#announce(words.say('started'), words.say('livesLeft', board!.livesLeft));
    } else if (state === 'paused') {
      this.#announce(words.say('paused'), words.say('points', board!.score));
    } else if (state === 'over' && result) {
      this.#announce(
        words.say(result.reason === 'time' ? 'timeUp' : 'gameOver'),
        words.say('points', result.score),
      );
      if (result.isNewBest) this.#announce(words.say('newBest'));
    } else this.lines = [];
  }

  /** Call before drawing: a boss has no event of its own. */
  followBoss(): void {
    const { director, words } = this.#parts;
    const present = director.state === 'playing' && director.board!.bossHealth !== null;
    if (present && !this.#bossSeen) this.#add(words.say('boss'));
    this.#bossSeen = present;
  }

  #celebrate(moment: Moment): void {
    this.moment = moment;
    this.#announce(this.#parts.words.say(moment.name, moment.count));
  }

  #announce(...lines: string[]): void {
    this.#add(...lines);
    this.#parts.showDetails();
  }

  #add(...lines: string[]): void {
    const now = performance.now();
    this.lines = [...(now - this.#spokenAt < BREATH_MS ? this.lines : []), ...lines];
    this.#spokenAt = now;
  }
}
