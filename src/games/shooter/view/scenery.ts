import type { ShooterState } from '../rules/state.js';

/** All that lies behind the play. `scroll` and `time` stand still under reduced motion. */
export interface Scenery {
  draw(state: ShooterState, scroll: number, time: number, seconds: number): void;
}
