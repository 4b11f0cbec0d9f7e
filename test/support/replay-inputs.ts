// Streams of input that need no game: each is called once a step and writes what is held.
import { BUTTON, createInput } from '../../src/rules/input.js';
import { Random } from '../../src/rules/random.js';
import { readReplay } from '../../src/rules/replay/reader.js';
import { Recorder } from '../../src/rules/replay/recorder.js';
import { wave } from '../../src/rules/arithmetic.js';

export const CONFIG = { seed: 'seed', difficulty: 'normal', lives: 3, timeLimit: null };

/** One finger a group of keys. It holds one of them, then rests, each for a range of steps. */
export function keys(seed, fingers) {
  const random = new Random(seed);
  const states = fingers.map(() => ({ held: 0, stepsLeft: 0 }));
  return (input) => {
    input.buttons = 0;
    fingers.forEach(({ names, hold, rest }, index) => {
      const state = states[index];
      while (state.stepsLeft === 0) {
        state.held = state.held ? 0 : BUTTON[random.pick(names)];
        state.stepsLeft = random.integer(...(state.held ? hold : rest));
      }
      state.stepsLeft--;
      input.buttons |= state.held;
    });
  };
}

/** A finger that never rests or lifts. `skip` is the share of steps that get no new pointer event. */
export function finger(seed, { sweepsPerSecond, tremor, skip }) {
  const random = new Random(seed);
  let [turnsX, turnsY, x, y] = [0, 0, 300, 270];
  return (input) => {
    turnsX += (random.between(0.4, 1) * sweepsPerSecond) / 60;
    turnsY += (random.between(0.7, 1.3) * sweepsPerSecond) / 60;
    if (!random.chance(skip)) {
      x = 340 + 280 * wave(turnsX) + random.between(-tremor, tremor);
      y = 270 + 240 * wave(turnsY) + random.between(-tremor, tremor);
    }
    Object.assign(input, { buttons: BUTTON.drag, targetX: x, targetY: y });
  };
}

/** Any buttons and any target at every step, which no hand could do. */
export function noise(seed, alwaysHeld = 0, mayBeHeld = 127) {
  const random = new Random(seed);
  return (input) => {
    input.buttons = (random.integer(0, 127) & mayBeHeld) | alwaysHeld;
    input.targetX = random.between(-50, 1010);
    input.targetY = random.between(-50, 590);
  };
}

/** The replay, what the source gave and what the recorder made of it. */
export function recordInputs(source, steps, config = CONFIG) {
  const recorder = new Recorder({ game: 'shooter', version: 1 }, config);
  const given = [];
  const held = [];
  for (let step = 0; step < steps; step++) {
    const input = createInput();
    source(input, step);
    given.push({ ...input });
    recorder.record(input);
    held.push(input);
  }
  return { replay: recorder.finish(0), given, held };
}

export function inputsOf(text) {
  const replay = readReplay(text);
  const stream = replay.inputs();
  return Array.from({ length: replay.steps }, () => {
    const input = createInput();
    stream.next(input);
    return input;
  });
}
