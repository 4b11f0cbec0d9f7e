import { BUTTON, type Input, TARGET_GRID } from '../input.js';
import { CERTAIN, type RangeCoder } from './range-coder.js';

// Every number in this file is part of replay format 1.
const BUTTON_COUNT = 7;
const AGE_CLASSES = 20;
const EXACT_AGES = 12;
const MAX_AGE = 1024;
const MAX_MISS_BITS = 10;
/** Roughly how many of its latest outcomes a chance remembers. */
const MEMORY = 250;

/** Codes yes-or-no choices, and learns how likely each is in each of a number of situations. */
class Choices {
  readonly #coder: RangeCoder;
  readonly #chances: Int32Array;
  readonly #seen: Uint8Array;

  constructor(coder: RangeCoder, situations: number, firstChance: number) {
    this.#coder = coder;
    this.#chances = new Int32Array(situations).fill(firstChance);
    this.#seen = new Uint8Array(situations);
  }

  code(situation: number, isYes: boolean): boolean {
    const chance = this.#chances[situation];
    const seen = this.#seen[situation];
    const bit = this.#coder.code(isYes ? 1 : 0, chance);
    this.#chances[situation] += Math.trunc((bit * CERTAIN - chance) / (seen + 3));
    if (seen < MEMORY) this.#seen[situation]++;
    return bit === 1;
  }
}

/** One coordinate of the drag target, in grid cells, coded by how far it is from where it was heading. */
class Axis {
  position = 0;
  velocity = 0;
  readonly #coder: RangeCoder;
  readonly #wider: Choices;
  #lastWidth = 0;

  constructor(coder: RangeCoder) {
    this.#coder = coder;
    this.#wider = new Choices(coder, (MAX_MISS_BITS + 1) * MAX_MISS_BITS, CERTAIN / 2);
  }

  code(position: number): void {
    const miss = position - this.position - this.velocity;
    const size = Math.abs(miss);
    const row = this.#lastWidth * MAX_MISS_BITS;
    let width = 0;
    while (width < MAX_MISS_BITS && this.#wider.code(row + width, size >> width > 0)) width++;
    if (width > 0) {
      let coded = 1;
      for (let bit = width - 2; bit >= 0; bit--) coded = 2 * coded + this.#toss((size >> bit) & 1);
      this.velocity += this.#toss(miss < 0 ? 1 : 0) ? -coded : coded;
    }
    this.position += this.velocity;
    this.#lastWidth = width;
  }

  #toss(bit: number): number {
    return this.#coder.code(bit, CERTAIN / 2);
  }
}

/** Predicts each step's input from those before. Recorder and reader both use it, so they cannot disagree. */
export class InputModel {
  readonly #changes: Choices;
  readonly #moves: Choices;
  readonly #x: Axis;
  readonly #y: Axis;
  /** Steps since each button last changed: fingers keep a rhythm. */
  readonly #ages = new Uint16Array(BUTTON_COUNT);
  #buttons = 0;
  /** One bit for each of the last three steps: whether the target moved. */
  #recentMoves = 0;

  constructor(coder: RangeCoder) {
    this.#changes = new Choices(coder, BUTTON_COUNT * 4 * AGE_CLASSES, CERTAIN / 8);
    this.#moves = new Choices(coder, 8, CERTAIN / 2);
    this.#x = new Axis(coder);
    this.#y = new Axis(coder);
  }

  /** Codes one step, and leaves in `input` what the replay holds. */
  code(input: Input): void {
    this.#codeButtons(input.buttons);
    if (this.#buttons & BUTTON.drag)
      this.#codeTarget(input.targetX / TARGET_GRID, input.targetY / TARGET_GRID);
    else this.#x.velocity = this.#y.velocity = 0;
    input.buttons = this.#buttons;
    input.targetX = this.#x.position * TARGET_GRID;
    input.targetY = this.#y.position * TARGET_GRID;
  }

  #codeButtons(buttons: number): void {
    const before = this.#buttons;
    for (let index = 0; index < BUTTON_COUNT; index++) {
      const age = this.#ages[index];
      const ageClass = age < EXACT_AGES ? age : EXACT_AGES + 28 - Math.clz32(age);
      const held = (before >> index) & 1;
      const situation = (index * 4 + held * 2 + (before === this.#buttons ? 0 : 1)) * AGE_CLASSES + ageClass;
      const changed = this.#changes.code(situation, ((buttons >> index) & 1) !== held);
      if (changed) this.#buttons ^= 1 << index;
      this.#ages[index] = changed ? 0 : Math.min(age + 1, MAX_AGE);
    }
  }

  #codeTarget(x: number, y: number): void {
    const moved = this.#moves.code(this.#recentMoves, x !== this.#x.position || y !== this.#y.position);
    this.#recentMoves = (2 * this.#recentMoves + (moved ? 1 : 0)) & 7;
    if (!moved) return;
    this.#x.code(x);
    this.#y.code(y);
  }
}
