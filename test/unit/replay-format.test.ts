import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { BUTTON, createInput } from '../../src/rules/input.js';
import { readReplay } from '../../src/rules/replay/reader.js';
import { Recorder } from '../../src/rules/replay/recorder.js';
import { rulesFor } from '../../src/rules/replay/rules-for.js';
import { CONFIG, finger, inputsOf, keys, noise, recordInputs } from '../support/replay-inputs.js';

const FIVE_MINUTES = 18_000;
const anyUnit = fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit));
const anyConfig = fc.record({
  seed: fc.string({ unit: anyUnit, maxLength: 200, size: 'max' }),
  difficulty: fc.constantFrom('normal', 'easy', 'hard'),
  lives: fc.integer({ min: 1, max: 9 }),
  timeLimit: fc.option(fc.double({ min: 0.01, max: 86_400, noNaN: true })),
});
const anyCoordinate = fc.oneof(fc.integer({ min: -20, max: 980 }), fc.double());
const anyInput = fc.record({ buttons: fc.nat(127), targetX: anyCoordinate, targetY: anyCoordinate });
const anyInputs = fc
  .array(fc.tuple(anyInput, fc.integer({ min: 1, max: 20 })), { maxLength: 60, size: 'max' })
  .map((spells) => spells.flatMap(([input, steps]) => Array(steps).fill(input)));

const recordList = (inputs, config) =>
  recordInputs((input, step) => Object.assign(input, inputs[step]), inputs.length, config);

describe('a replay', () => {
  it('gives back its settings and every input, in URL-safe characters', () => {
    const property = fc.property(anyConfig, anyInputs, (config, inputs) => {
      const { replay, held } = recordList(inputs, config);
      assert.match(replay, /^[a-z][\w-]+$/);
      assert.deepEqual(readReplay(replay).config, { ...config });
      assert.deepEqual(inputsOf(replay), held);
      assert.deepEqual(
        held.map(({ buttons }) => buttons),
        inputs.map(({ buttons }) => buttons),
      );
    });
    fc.assert(property, { seed: 8, numRuns: 300 });
  });

  for (const [name, seed] of Object.entries({
    emoji: '🦊'.repeat(200),
    'lone surrogates': '\udc00a\ud800',
  })) {
    it(`keeps a seed of ${name}`, () => {
      assert.equal(readReplay(recordList([], { ...CONFIG, seed }).replay).config.seed, seed);
    });
  }

  it('snaps a drag to the grid and the world, and keeps the last target for NaN', () => {
    const targets = [
      [101.2, 50.9],
      [-40, 9000],
      [Infinity, -Infinity],
      [NaN, 7.5],
    ];
    const { held } = recordList(
      targets.map(([targetX, targetY]) => ({ buttons: BUTTON.drag, targetX, targetY })),
    );
    assert.deepEqual(
      held.map(({ targetX, targetY }) => [targetX, targetY]),
      [
        [102, 50],
        [0, 540],
        [960, 0],
        [960, 8],
      ],
    );
  });

  it('can be taken at any step without changing what follows', () => {
    const { replay, given, held } = recordInputs(noise('any step'), 200);
    const recorder = new Recorder({ game: 'shooter', version: 1 }, CONFIG);
    given.forEach((input, step) => {
      assert.deepEqual(inputsOf(recorder.finish(step)), held.slice(0, step));
      recorder.record(input);
    });
    assert.equal(recorder.finish(0), replay);
  });

  it('streams from the start each time, and holds nothing after its last step', () => {
    const replay = readReplay(recordList([{ buttons: BUTTON.fire }]).replay);
    for (const stream of [replay.inputs(), replay.inputs()]) {
      const input = createInput();
      const buttons = [0, 1, 2].map(() => (stream.next(input), input.buttons));
      assert.deepEqual(buttons, [BUTTON.fire, 0, 0]);
    }
  });

  it('of format 1 still reads as it was written', () => {
    const { replay, header, spells } = JSON.parse(readFileSync('test/fixtures/replay-format-1.json', 'utf8'));
    const { game, rulesVersion, config, steps, score } = readReplay(replay);
    assert.deepEqual({ game, rulesVersion, config, steps, score }, header);
    const inputs = spells.flatMap(([count, buttons, targetX, targetY]) =>
      Array(count).fill({ buttons, targetX, targetY }),
    );
    assert.deepEqual(inputsOf(replay), inputs);
  });

  it('finds its own version of the rules, and no other', () => {
    const versions = [1, 2].map((version) => ({ game: 'runner', version }));
    assert.equal(rulesFor({ game: 'runner', rulesVersion: 1 }, versions), versions[0]);
    assert.equal(rulesFor({ game: 'runner', rulesVersion: 2 }, versions), versions[1]);
    assert.throws(() => rulesFor({ game: 'runner', rulesVersion: 3 }, versions), { code: 'newer-version' });
    assert.throws(() => rulesFor({ game: 'shooter', rulesVersion: 1 }, versions), { code: 'wrong-game' });
  });
});

describe('five minutes', () => {
  const steering = (hold, rest) => [
    { names: ['up', 'down'], hold, rest },
    { names: ['left', 'right'], hold, rest },
  ];
  const KEYS = {
    'of a jump a second': [{ names: ['jump'], hold: [4, 24], rest: [10, 80] }],
    'of seven jumps a second': [{ names: ['jump'], hold: [2, 6], rest: [2, 7] }],
    'of steering with fire held': [
      ...steering([6, 40], [0, 50]),
      { names: ['fire'], hold: [60, 600], rest: [5, 60] },
    ],
    'of ten key presses a second': [
      ...steering([4, 24], [0, 22]),
      { names: ['fire'], hold: [4, 7], rest: [4, 7] },
    ],
  };
  for (const [name, fingers] of Object.entries(KEYS)) {
    it(`${name} take under 4 kB`, (test) => {
      const { replay } = recordInputs(keys(name, fingers), FIVE_MINUTES);
      test.diagnostic(`${replay.length} characters`);
      assert.ok(replay.length < 4000);
    });
  }

  const isExact = (given, held) =>
    Math.abs(given.targetX - held.targetX) <= 1 && Math.abs(given.targetY - held.targetY) <= 1;

  it('of a finger that never rests take under 24 kB, with no step left out', (test) => {
    const source = finger('steady', { sweepsPerSecond: 0.4, tremor: 1.5, skip: 0.02 });
    const { replay, given, held } = recordInputs(source, FIVE_MINUTES);
    test.diagnostic(`${replay.length} characters`);
    assert.ok(replay.length < 24_000);
    assert.ok(given.every((input, step) => isExact(input, held[step])));
  });

  const WILD = {
    'a wild, shaking finger': finger('wild', { sweepsPerSecond: 2, tremor: 6, skip: 0.2 }),
    'a target that leaps at every step': noise('leaps', BUTTON.drag, 0),
  };
  for (const [name, source] of Object.entries(WILD)) {
    it(`of ${name} take under 24 kB with the longest seed, and lag two steps at most`, (test) => {
      const { replay, given, held } = recordInputs(source, FIVE_MINUTES, {
        ...CONFIG,
        seed: '🦊'.repeat(200),
      });
      test.diagnostic(`${replay.length} characters`);
      assert.ok(replay.length < 24_000);
      assert.deepEqual(inputsOf(replay), held);
      const inWorld = given.map(({ targetX, targetY }) => ({
        targetX: Math.min(Math.max(targetX, 0), 960),
        targetY: Math.min(Math.max(targetY, 0), 540),
      }));
      assert.ok(
        held.every((input, step) =>
          inWorld.slice(Math.max(0, step - 2), step + 1).some((recent) => isExact(recent, input)),
        ),
      );
    });
  }
});

it('an hour of noise on every input is within the default limits', () => {
  assert.equal(readReplay(recordInputs(noise('hour'), 12 * FIVE_MINUTES).replay).steps, 12 * FIVE_MINUTES);
});
