import type { RunState } from '../rules/run.js';
import { stepsToMs } from '../rules/world.js';
import type { Standing } from './contract.js';
import type { Game } from './game.js';
import type { Take } from './take.js';

export function createStanding(): Standing {
  return {
    score: 0,
    level: 1,
    livesLeft: 0,
    durationMs: 0,
    bossHealth: null,
    slowestSpeed: 1,
    ended: null,
    config: { seed: '', difficulty: 'normal', lives: 0, timeLimit: null },
  };
}

export function updateStanding<State extends RunState>(
  standing: Standing,
  take: Take<State>,
  game: Game<State>,
): void {
  const { state, config } = take.run;
  standing.score = state.score;
  standing.level = state.level;
  standing.livesLeft = state.livesLeft;
  standing.durationMs = stepsToMs(state.step);
  standing.bossHealth = game.bossHealth?.(state) ?? null;
  standing.slowestSpeed = take.slowestSpeed;
  standing.ended = take.kind === 'demo' ? null : state.ended;
  standing.config = config;
}
