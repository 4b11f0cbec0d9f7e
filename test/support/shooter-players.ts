import { createCueCaller } from '../../src/games/shooter/cues.js';
import { Navigator } from '../../src/games/shooter/rules/navigator.js';
import { ShooterRun } from '../../src/games/shooter/rules/shooter-run.js';
import { TUNING } from '../../src/games/shooter/rules/tuning.js';
import { BUTTON, createInput } from '../../src/rules/input.js';
import { Random } from '../../src/rules/random.js';
import { STEPS_PER_SECOND } from '../../src/rules/world.js';

const { speed } = TUNING.ship;
/** 250 ms. */
const EAR_LAG = 15;

export function createRun(config = {}) {
  return new ShooterRun(TUNING, { seed: 'test', difficulty: 'normal', lives: 3, timeLimit: null, ...config });
}

/** Plays until the run ends, or until `watch`, which sees every step, returns true. */
export function play(player, config = {}, watch = (run) => run.state.ended !== null) {
  const run = createRun(config);
  const input = createInput();
  do {
    player.steer(run.state, input);
    run.step(input);
  } while (!watch(run) && !run.state.ended);
  return run.state;
}

/** The end states of runs on the seeds "0", "1" and so on. `createPlayer` gets the seed. */
export function playSeeds(count, createPlayer, config = {}) {
  return Array.from({ length: count }, (_, seed) =>
    play(createPlayer(`${seed}`), { seed: `${seed}`, ...config }),
  );
}

export function mean(values) {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function meanSeconds(states) {
  return mean(states.map(({ step }) => step / STEPS_PER_SECOND));
}

export function createHolder(buttons) {
  return { steer: (_state, input) => void (input.buttons = buttons) };
}

function toward(way) {
  if (Math.abs(way) <= speed / 2) return 0;
  return way < 0 ? BUTTON.up : BUTTON.down;
}

/** Looks now and then, sometimes not at all, acts late on what it saw, and misses its mark. */
function createHuman(seed, { reaction, glance, lapse, error, temperament }) {
  const random = new Random(`human ${seed}`);
  const navigator = new Navigator(TUNING, temperament);
  const decisions = [];
  let goalY = TUNING.ship.startY;
  let lookAt = 0;
  return {
    steer(state, input) {
      if (state.step >= lookAt) {
        lookAt = state.step + glance * random.between(0.7, 1.3);
        if (!random.chance(lapse)) {
          // A person knows where their own hand is taking the ship meanwhile.
          const reach = reaction * speed;
          const y = state.ship.y + Math.max(-reach, Math.min(reach, goalY - state.ship.y));
          navigator.survey({ ...state, ship: { ...state.ship, y } });
          const miss = Math.abs(navigator.bestY - y) < speed ? 0 : (random.next() - random.next()) * error;
          decisions.push({ at: state.step + reaction, y: navigator.bestY + miss });
        }
      }
      if (decisions[0]?.at <= state.step) goalY = decisions.shift().y;
      input.buttons = BUTTON.fire | toward(goalY - state.ship.y);
    },
  };
}

/** Reacts in 400 ms, and underrates that. */
export function createNewcomer(seed) {
  const temperament = { delay: 12, foresight: 55, margin: 12 };
  return createHuman(seed, { reaction: 24, glance: 28, lapse: 0.2, error: 40, temperament });
}

/** Reacts in 250 ms, and allows for it. */
export function createGoodPlayer(seed) {
  const temperament = { delay: 15, foresight: 75, margin: 18 };
  return createHuman(seed, { reaction: 15, glance: 15, lapse: 0.05, error: 16, temperament });
}

/** The ship always moves and fires. The one switch reverses it, at most four times a second. */
export function createOneSwitchPlayer() {
  const navigator = new Navigator(TUNING, { delay: 8, foresight: 75, margin: 45 });
  let direction = BUTTON.up;
  let pressAt = 0;
  return {
    steer(state, input) {
      if (state.step >= pressAt) {
        navigator.survey(state);
        const onward = (navigator.bestY - state.ship.y) * (direction === BUTTON.up ? -1 : 1);
        if (onward < -speed * 5 || (onward <= 0 && state.ship.velocityY === 0)) {
          direction ^= BUTTON.up | BUTTON.down;
          pressAt = state.step + 15;
        }
      }
      input.buttons = BUTTON.fire | direction;
    },
  };
}

/** Knows nothing but the cues it is told. It holds fire, and holds a key for longer the further the pitch is off. */
function createListener() {
  let button = 0;
  let holdFor = 0;
  return {
    hear(voice, pitch) {
      if (voice === 'locked') return;
      button = pitch > 0 === (voice === 'target') ? BUTTON.up : BUTTON.down;
      holdFor = Math.abs(pitch) * 3;
    },
    buttons: () => BUTTON.fire | (holdFor-- > 0 ? button : 0),
  };
}

/** The state goes to the cue caller alone, and each cue reaches the listener 250 ms late. */
export function createEarPlayer() {
  const caller = createCueCaller();
  const listener = createListener();
  const inTheAir = [];
  let clock = 0;
  return {
    steer(state, input) {
      caller.call(state, (voice, pitch) => inTheAir.push({ at: clock + EAR_LAG, voice, pitch }));
      while (inTheAir[0]?.at <= clock) {
        const { voice, pitch } = inTheAir.shift();
        listener.hear(voice, pitch);
      }
      clock++;
      input.buttons = listener.buttons();
    },
  };
}

function createSweeper(steps) {
  let clock = Math.floor(steps / 2);
  return {
    steer(_state, input) {
      input.buttons = BUTTON.fire | (Math.floor(clock++ / steps) % 2 ? BUTTON.up : BUTTON.down);
    },
  };
}

/** Ways to play without seeing or hearing, all with fire held. */
export const BLIND_RHYTHMS = {
  still: () => createHolder(BUTTON.fire),
  top: () => createHolder(BUTTON.fire | BUTTON.up),
  corner: () => createHolder(BUTTON.fire | BUTTON.down | BUTTON.left),
  jiggle: () => createSweeper(10),
  sway: () => createSweeper(30),
  sweep: () => createSweeper(76),
};
