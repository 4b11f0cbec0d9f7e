import { openRenderer } from '../stage/renderer-choice.js';
import type { RendererPreference } from '../stage/renderer-names.js';
import { Stage } from '../stage/stage.js';

/** A stage outlives the last frame by this long, so that a quick resume or resize finds it ready. */
const LINGER_MS = 2500;
/** A GPU that loses this many contexts is given up for the canvas renderer. */
const MAX_LOSSES = 2;

/** Stages that linger give way to any that is wanted, so that resting elements hold one between them. */
const lingering = new Set<StageLease>();

interface LeaseListener {
  /** The stage is about to be destroyed: this is the last chance to copy its picture. */
  onExpiring(stage: Stage): void;
  /** The stage has been destroyed, with its picture. */
  onLost(): void;
}

/** Holds a stage, with its renderer and art, for only as long as it is in use. */
export class StageLease {
  stage: Stage | null = null;
  readonly #listener: LeaseListener;
  #preference: RendererPreference = 'auto';
  #opening: Promise<void> | null = null;
  #timer?: ReturnType<typeof setTimeout>;
  #losses = 0;
  #ended = false;

  constructor(listener: LeaseListener) {
    this.#listener = listener;
  }

  /** Says whether the preference changed. If so, the stage is gone until the next `acquire`. */
  prefer(preference: RendererPreference): boolean {
    if (preference === this.#preference) return false;
    this.#preference = preference;
    this.#losses = 0;
    this.#expire();
    return true;
  }

  /** Resolves with `stage` set, unless the lease has ended. */
  async acquire(): Promise<void> {
    this.#stopLingering();
    while (!this.stage && !this.#ended) {
      await (this.#opening ??= this.#open().finally(() => (this.#opening = null)));
      this.#stopLingering();
    }
  }

  linger(): void {
    if (!this.stage) return;
    this.#stopLingering();
    lingering.add(this);
    this.#timer = setTimeout(() => this.#expire(), LINGER_MS);
  }

  end(): void {
    this.#ended = true;
    this.#drop();
  }

  async #open(): Promise<void> {
    for (const other of lingering) other.#expire();
    const preference = this.#preference;
    let stage: Stage | null = null;
    const onLost = (): void => {
      if (stage !== this.stage) return;
      this.#losses++;
      this.#drop();
      this.#listener.onLost();
    };
    stage = new Stage(await openRenderer(this.#losses < MAX_LOSSES ? preference : 'canvas', onLost));
    if (this.#ended || preference !== this.#preference) stage.destroy();
    else this.stage = stage;
  }

  #expire(): void {
    if (this.stage) this.#listener.onExpiring(this.stage);
    this.#drop();
  }

  #drop(): void {
    this.#stopLingering();
    this.stage?.destroy();
    this.stage = null;
  }

  #stopLingering(): void {
    clearTimeout(this.#timer);
    lingering.delete(this);
  }
}
