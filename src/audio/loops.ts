import { Channel } from './channel.js';
import type { Voice } from './voice.js';

interface Track {
  buffer: AudioBuffer;
  /** Seconds played before the latest stop. */
  position: number;
  voice?: Voice;
}

/** Sounds that repeat. Each continues from where it was stopped. */
export class Loops {
  readonly #channel: Channel;
  readonly #tracks = new Map<string, Track>();

  constructor(output: AudioNode) {
    this.#channel = new Channel(output, Infinity);
  }

  /** Makes `buffer` what plays under this name; without one, nothing does. */
  set(name: string, buffer: AudioBuffer | undefined): void {
    let track = this.#tracks.get(name);
    if (track?.voice && track.buffer !== buffer) {
      track.position = track.voice.elapsed;
      this.#channel.stop(track.voice);
      track.voice = undefined;
    }
    if (buffer) {
      if (track?.buffer !== buffer) this.#tracks.set(name, (track = { buffer, position: 0 }));
      track.voice ??= this.#channel.loop(buffer, track.position);
    }
  }

  /** Stops them all, and forgets where they were. */
  clear(): void {
    this.#tracks.clear();
    this.#channel.clear();
  }
}
