import type { Standing } from '../play/contract.js';
import type { RunConfig } from '../rules/config.js';

/** The numbers of the run in the picture, as they are shown. */
export class Scoreboard {
  readonly config: RunConfig;
  /** The best score when the run began. */
  readonly bestBefore: number;
  score = 0;
  level = 1;
  livesLeft: number;
  secondsLeft: number | null;
  bossHealth: number | null = null;
  goalReached = false;

  constructor(config: RunConfig, bestBefore: number) {
    this.config = config;
    this.bestBefore = bestBefore;
    this.livesLeft = config.lives;
    this.secondsLeft = this.#secondsLeftAt(0);
  }

  /** Returns whether anything that is shown has changed. */
  follow({ score, level, livesLeft, bossHealth, durationMs }: Readonly<Standing>): boolean {
    const secondsLeft = this.#secondsLeftAt(durationMs);
    const changed =
      score !== this.score ||
      level !== this.level ||
      livesLeft !== this.livesLeft ||
      bossHealth !== this.bossHealth ||
      secondsLeft !== this.secondsLeft;
    this.score = score;
    this.level = level;
    this.livesLeft = livesLeft;
    this.bossHealth = bossHealth;
    this.secondsLeft = secondsLeft;
    return changed;
  }

  #secondsLeftAt(durationMs: number): number | null {
    const { timeLimit } = this.config;
    return timeLimit === null ? null : Math.max(0, Math.ceil(timeLimit - durationMs / 1000));
  }
}
