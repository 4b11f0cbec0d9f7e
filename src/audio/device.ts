import { sound as library, webaudio } from '@pixi/sound';
import { Renderer } from './render.js';

/** Milliseconds of silence before the device rests. Long enough for a fade, or for a moved element. */
const LINGER = 400;

// Each playing sound would ask for animation frames, only to report progress that nobody reads.
Object.assign(webaudio.WebAudioInstance.prototype, { enableTicker() {} });

function ignore(): void {}

/**
 * The library listens to the whole page: it would wake the audio on any click, and pause it
 * whenever the window loses focus. It has no option to leave the listeners off.
 */
function stopListening(context: webaudio.WebAudioContext): void {
  for (const type of ['mousedown', 'touchstart', 'touchend']) {
    document.removeEventListener(type, context['_unlock'], true);
  }
  removeEventListener('focus', context['onFocus']);
  removeEventListener('blur', context['onBlur']);
}

/** By default the library squeezes all sound to one level, which would bury the cues. */
function limitPeaksOnly(compressor: DynamicsCompressorNode): void {
  const { context, threshold, knee, ratio, attack, release } = compressor;
  threshold.value = -6;
  knee.value = 0;
  ratio.value = 20;
  attack.value = 0.001;
  release.value = 0.15;
  // A compressor adds gain of its own, and lets the first instant of a burst through.
  compressor.disconnect();
  compressor.connect(new GainNode(context, { gain: 0.8 })).connect(context.destination);
}

/** The audio context that all speakers share. It runs while one needs it, and closes after the last. */
export class Device {
  static #current: Device | undefined;

  readonly renderer = new Renderer();
  readonly context: AudioContext;
  readonly output: AudioNode;
  /** Each user, and whether it needs the context running. */
  readonly #users = new Map<object, boolean>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #hasRun: boolean;

  /** Throws where there is no Web Audio. */
  static open(): Device {
    return (Device.#current ??= new Device());
  }

  private constructor() {
    if (!library.context || library.useLegacy) library.init();
    if (library.useLegacy) throw new Error('This browser has no Web Audio.');
    const shared = library.context as webaudio.WebAudioContext;
    stopListening(shared);
    limitPeaksOnly(shared.compressor);
    this.context = shared.audioContext;
    this.output = shared.destination;
    this.#hasRun = this.running;
    // A browser may grant a request to resume long after it was made.
    this.context.onstatechange = () => {
      if (!this.running) return;
      this.#hasRun = true;
      this.#restSoon();
    };
  }

  get running(): boolean {
    return this.context.state === 'running';
  }

  use(user: object, sounding: boolean): void {
    this.#users.set(user, sounding);
    // Asked even when it seems to run: a suspension may be under way. This also ends an interruption on iOS.
    if (sounding) this.context.resume().catch(ignore);
    this.#restSoon();
  }

  leave(user: object): void {
    this.#users.delete(user);
    this.#restSoon();
  }

  #restSoon(): void {
    clearTimeout(this.#timer);
    if (![...this.#users.values()].includes(true)) this.#timer = setTimeout(() => this.#rest(), LINGER);
  }

  #rest(): void {
    // Until the context has run, the library's own request to resume is pending, and closing
    // would reject it where nobody can catch it.
    if (this.#users.size > 0 || !this.#hasRun) {
      this.context.suspend().catch(ignore);
      return;
    }
    Device.#current = undefined;
    this.context.onstatechange = null;
    this.renderer.stop();
    library.close();
  }
}
