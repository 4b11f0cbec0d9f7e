import type { Session } from '../play/contract.js';
import type { EndReason } from '../rules/run.js';
import type { ArcadeEventDetails, Emit } from './events.js';
import type { Scoreboard } from './scoreboard.js';
import type { Settings } from './values/settings.js';

export type Result = ArcadeEventDetails['game-over'] & { isNewBest: boolean };

/** Fires an event for each thing that one frame has changed. */
export function tellProgress(
  before: Pick<Scoreboard, 'score' | 'level' | 'livesLeft'>,
  board: Scoreboard,
  session: Session,
  goal: number | null,
  emit: Emit,
): void {
  const { score, level, livesLeft } = board;
  if (score > before.score) emit('game-score', { score, delta: score - before.score });
  if (livesLeft !== before.livesLeft) emit('game-life', { livesLeft });
  if (level !== before.level) emit('game-level', { level });
  if (goal === null || score < goal || board.goalReached) return;
  board.goalReached = true;
  emit('game-goal', { goal, score, replay: session.replay(), slowestSpeed: session.standing.slowestSpeed });
}

/** Saves the score of a run that has ended, and sums the run up. */
export function recordResult(session: Session, reason: EndReason, settings: Settings): Result {
  const { score, level, durationMs, slowestSpeed, config } = session.standing;
  const isNewBest = score > settings.best(config);
  settings.record(config, score);
  const best = settings.best(config);
  const replay = session.replay();
  return { score, best, level, reason, durationMs, seed: config.seed, replay, slowestSpeed, isNewBest };
}
