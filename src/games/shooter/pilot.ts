import { BUTTON } from '../../rules/input.js';
import type { Pilot } from '../../rules/run.js';
import { Navigator } from './rules/navigator.js';
import type { ShooterState } from './rules/state.js';
import { TUNING } from './rules/tuning.js';

/** Thinking only now and then keeps it cheap, and its flight calm. */
const STEPS_PER_THOUGHT = 5;

/** Flies with the keys alone: dodges, lines up with enemies, and fetches pickups. */
export function createPilot(): Pilot<ShooterState> {
  const navigator = new Navigator(TUNING, { delay: 0, foresight: 60, margin: 12 });
  const { speed } = TUNING.ship;
  let thinkIn = 0;
  return {
    steer(state, input) {
      if (--thinkIn <= 0) {
        thinkIn = STEPS_PER_THOUGHT;
        navigator.survey(state);
      }
      const way = navigator.bestY - state.ship.y;
      input.buttons = state.enemies.length > 0 || state.boss ? BUTTON.fire : 0;
      if (Math.abs(way) > speed / 2) input.buttons |= way < 0 ? BUTTON.up : BUTTON.down;
    },
  };
}
