import { type Action, BUTTON } from '../../rules/input.js';

/** How many steps a click holds an action for: a full jump, a burst of fire, or about one lane. */
const TAP_STEPS: Record<Action, number> = { jump: 16, fire: 20, up: 9, down: 9, left: 9, right: 9 };

interface Hold {
  /** A key, a finger, a button: each lets go by itself. */
  source: string;
  bit: number;
  stepsLeft: number;
}

/** The actions that are down, from all devices, read once a step. */
export class HeldActions {
  #holds: Hold[] = [];
  /** Pressed since the last step, though perhaps let go again. */
  #pressed = 0;
  #lastSample = 0;

  press(source: string, action: Action, steps = Infinity): void {
    if (this.#holds.some((hold) => hold.source === source)) return;
    this.#holds.push({ source, bit: BUTTON[action], stepsLeft: steps });
    this.#pressed |= BUTTON[action];
  }

  tap(action: Action): void {
    this.release(`tap ${action}`);
    this.press(`tap ${action}`, action, TAP_STEPS[action]);
  }

  release(source: string): void {
    this.#holds = this.#holds.filter((hold) => hold.source !== source);
  }

  /** Lets go of every source whose name begins so. */
  releaseAll(prefix: string): void {
    this.#holds = this.#holds.filter((hold) => !hold.source.startsWith(prefix));
  }

  clear(): void {
    this.#holds = [];
    this.#pressed = this.#lastSample = 0;
  }

  /** Whether anything was pressed since the last call. In place of `sample`, for one-switch play. */
  takePress(): boolean {
    const pressed = this.#pressed !== 0;
    this.#pressed = 0;
    return pressed;
  }

  sample(): number {
    let buttons = this.#pressed;
    for (const hold of this.#holds) if (hold.stepsLeft-- > 0) buttons |= hold.bit;
    // The rules know a jump by its start, so one that follows another at once waits for a step of rest.
    this.#pressed &= this.#lastSample & BUTTON.jump;
    return (this.#lastSample = buttons & ~this.#pressed);
  }
}
