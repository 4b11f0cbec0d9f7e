import { clamp } from '../arithmetic.js';
import type { RunConfig } from '../config.js';
import { type Input, isHeld, TARGET_GRID } from '../input.js';
import type { Rules } from '../run.js';
import { WORLD_HEIGHT, WORLD_WIDTH } from '../world.js';
import { seal } from './envelope.js';
import { writeHeader } from './header.js';
import { InputModel } from './input-model.js';
import { RangeEncoder } from './range-coder.js';

// A drag is followed at every step while the replay stays within this budget, and at every third while it
// does not. So a wild finger gives up some smoothness, and five minutes still take under 24 kB.
const DIGITS_PER_STEP = 1.2;
const SPARE_DIGITS = 500;
const THRIFTY_STEPS = 3;

function snap(value: number, limit: number, fallback: number): number {
  return Number.isNaN(value) ? fallback : Math.round(clamp(value, 0, limit) / TARGET_GRID) * TARGET_GRID;
}

/** Writes one run's inputs into a replay. */
export class Recorder {
  readonly #rules: Pick<Rules, 'game' | 'version'>;
  readonly #config: RunConfig;
  readonly #encoder = new RangeEncoder();
  readonly #model = new InputModel(this.#encoder);
  #steps = 0;
  #wasDragging = false;
  #targetX = 0;
  #targetY = 0;

  constructor(rules: Pick<Rules, 'game' | 'version'>, config: RunConfig) {
    this.#rules = rules;
    this.#config = { ...config };
  }

  /** Call once before each step. It changes `input` to exactly what the replay will hold. */
  record(input: Input): void {
    const isDragging = isHeld(input, 'drag');
    if (isDragging && (!this.#wasDragging || this.#canAffordMove())) {
      this.#targetX = snap(input.targetX, WORLD_WIDTH, this.#targetX);
      this.#targetY = snap(input.targetY, WORLD_HEIGHT, this.#targetY);
    }
    input.targetX = this.#targetX;
    input.targetY = this.#targetY;
    this.#model.code(input);
    this.#wasDragging = isDragging;
    this.#steps++;
  }

  /** The replay of the run so far. Recording can go on afterwards. */
  finish(score: number): string {
    const { game, version } = this.#rules;
    const header = writeHeader({
      game,
      rulesVersion: version,
      config: this.#config,
      steps: this.#steps,
      score,
    });
    return seal(header + this.#encoder.text());
  }

  #canAffordMove(): boolean {
    const budget = SPARE_DIGITS + this.#steps * DIGITS_PER_STEP;
    return this.#encoder.length < budget || this.#steps % THRIFTY_STEPS === 0;
  }
}
