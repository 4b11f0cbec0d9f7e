import { PixiShooter, type PixiRunner as Runner } from 'pixi-arcade';
import { PixiRunner } from 'pixi-arcade/react';
import { verifyReplay } from 'pixi-arcade/verify';
import { useRef } from 'react';

export const best: number = document.createElement('pixi-runner').best;
export const shooter: PixiShooter | null = document.querySelector('pixi-shooter');
document.addEventListener('game-over', ({ detail }) => {
  const result = verifyReplay(detail.replay, { score: detail.score });
  return result.ok ? result.level : result.message;
});
// @ts-expect-error A score event has no replay.
shooter?.addEventListener('game-score', ({ detail }) => detail.replay);
// @ts-expect-error The score is read-only.
new PixiShooter().score = 1;

export function Games() {
  const ref = useRef<Runner>(null);
  return (
    <>
      <PixiRunner ref={ref} goal={500} onGameGoal={({ detail }) => detail.goal.toFixed()} />
      <pixi-runner
        ref={ref}
        className="wide"
        time-limit="2 min"
        ongame-score={({ detail }) => detail.delta.toFixed()}
      />
      {/* @ts-expect-error There is no such theme. */}
      <pixi-shooter theme="noon" />
      {/* @ts-expect-error A goal is a number. */}
      <PixiRunner goal={[]} />
    </>
  );
}
