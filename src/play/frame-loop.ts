import { STEP_MS } from '../rules/world.js';

/** After a longer gap the game falls behind the clock, and does not rush through steps unseen. */
const MAX_FRAME_MS = 100;
/** Frame times jitter; without this allowance a cap equal to the display's rate would drop frames. */
const JITTER_MS = 2;

/** Calls back once a frame while it runs. Pixi's ticker is not used, as one exception stops it silently. */
export class FrameLoop {
  maxFps: number | null = null;
  readonly #onFrame: (elapsedMs: number) => void;
  readonly #onError: (error: unknown) => void;
  #request: number | null = null;
  #lastFrameAt: number | null = null;
  #dueAt = 0;

  constructor(onFrame: (elapsedMs: number) => void, onError: (error: unknown) => void) {
    this.#onFrame = onFrame;
    this.#onError = onError;
  }

  get running(): boolean {
    return this.#request !== null;
  }

  start(): void {
    if (this.running) return;
    this.#lastFrameAt = null;
    this.#request = requestAnimationFrame(this.#tick);
  }

  stop(): void {
    if (this.#request !== null) cancelAnimationFrame(this.#request);
    this.#request = null;
  }

  readonly #tick = (now: number): void => {
    this.#request = requestAnimationFrame(this.#tick);
    const interval = this.maxFps ? 1000 / this.maxFps : 0;
    if (this.#lastFrameAt === null) {
      // The first frame is given one step, so that the game moves at once.
      this.#lastFrameAt = now - STEP_MS;
      this.#dueAt = now;
    }
    // A cap that has just been raised counts from the last frame.
    this.#dueAt = Math.min(this.#dueAt, this.#lastFrameAt + interval + JITTER_MS);
    if (now < this.#dueAt - JITTER_MS) return;
    this.#dueAt = Math.max(this.#dueAt + interval, now);
    const elapsed = Math.min(now - this.#lastFrameAt, Math.max(MAX_FRAME_MS, interval * 1.5));
    this.#lastFrameAt = now;
    try {
      if (elapsed > 0) this.#onFrame(elapsed);
    } catch (error) {
      this.stop();
      this.#onError(error);
    }
  };
}
