// npx tsx test/support/record-replays.ts
// Records the committed replays of the latest rules versions. It never overwrites one.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { BUTTON, createInput, isHeld } from '../../src/rules/input.js';
import { keys, noise } from './replay-inputs.js';
import { GAMES, playRun, trailOf } from './replay-runs.js';

const FOLDER = 'test/fixtures/replays';
const MINUTE = 3600;

const blind = (source) => ({ steer: (_, input) => source(input) });

/** Flies where the shooter's pilot would, by dragging. */
function dragging() {
  const pilot = GAMES.shooter.createPilot();
  const wish = createInput();
  const toward = (less, more) => 12 * (isHeld(wish, more) - isHeld(wish, less));
  return {
    steer(state, input) {
      pilot.steer(state, wish);
      input.buttons = BUTTON.drag;
      input.targetX = state.ship.x + toward('left', 'right');
      input.targetY = state.ship.y + toward('up', 'down');
    },
  };
}

/** The pilot, with spells of blind play that cost lives in late levels too. */
function erratic(game, source) {
  const pilot = GAMES[game].createPilot();
  const wish = createInput();
  return {
    steer(state, input) {
      pilot.steer(state, wish);
      if (state.step % 900 > 820) source(input);
      else Object.assign(input, wish);
    },
  };
}

/** The pilot, from some level on with a false picture of the game, so that it meets the hazards there. */
function misled(game, fromLevel, distort) {
  const pilot = GAMES[game].createPilot();
  return {
    steer: (state, input) =>
      pilot.steer(state.level < fromLevel ? state : { ...state, ...distort(state) }, input),
  };
}

/** It jumps only where the ground ends, and so runs into birds and spikes. */
function gapsOnly({ takeoffs, platforms }) {
  const isNearEdge = ({ x }) => platforms.some((platform) => Math.abs(platform.x + platform.width - x) < 150);
  return { takeoffs: takeoffs.filter(isNearEdge) };
}

const withoutShots = () => ({ enemyShots: [], boss: null });

function careless(game, distort) {
  const runs = [2, 3, 4, 7].map((level) => [
    `careless-from-${level}`,
    [{ lives: 9 }, { pilot: misled(game, level, distort) }],
  ]);
  return Object.fromEntries(runs);
}

const hopping = (seed) => keys(seed, [{ names: ['jump'], hold: [1, 25], rest: [1, 30] }]);

const SHARED = {
  'easy-long': [{ difficulty: 'easy', lives: 9 }, { pilotSteps: 12 * MINUTE }],
  'normal-long': [{ lives: 9 }, { pilotSteps: 12 * MINUTE }],
  'hard-long': [{ difficulty: 'hard', lives: 9 }, { pilotSteps: 12 * MINUTE }],
  'time-limit': [{ seed: 'Füchse 🦊 \ud800', timeLimit: 90.25 }],
  unfinished: [{ seed: '2027-01-31', lives: 1 }, { maxSteps: MINUTE / 2 }],
  'no-input': [{ lives: 2 }, { pilotSteps: 0 }],
};

const RUNS = {
  runner: {
    ...SHARED,
    ...careless('runner', gapsOnly),
    erratic: [{ lives: 9 }, { pilot: erratic('runner', hopping('erratic')) }],
    'erratic-hard': [{ difficulty: 'hard', lives: 9 }, { pilot: erratic('runner', hopping('hard')) }],
    blind: [{ difficulty: 'easy', lives: 9 }, { pilot: blind(hopping('blind')) }],
  },
  shooter: {
    ...SHARED,
    ...careless('shooter', withoutShots),
    dragging: [{ lives: 5, timeLimit: 300 }, { pilot: dragging() }],
    erratic: [{ difficulty: 'hard', lives: 9 }, { pilot: erratic('shooter', noise('erratic')) }],
    blind: [{ difficulty: 'easy', lives: 9, timeLimit: 90 }, { pilot: blind(noise('blind')) }],
  },
};

mkdirSync(FOLDER, { recursive: true });
for (const [game, runs] of Object.entries(RUNS)) {
  for (const [name, [settings, options]] of Object.entries(runs)) {
    const path = `${FOLDER}/${game}-${GAMES[game].versions.at(-1).version}-${name}.json`;
    if (existsSync(path)) continue;
    const { replay, verdict } = playRun(game, { seed: name, ...settings }, options);
    writeFileSync(path, `${JSON.stringify({ verdict, trail: trailOf(replay), replay }, null, 2)}\n`);
    console.log(`${path}: level ${verdict.level}, ${verdict.score} points, ${verdict.durationMs} ms`);
  }
}
