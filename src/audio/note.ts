import { smooth } from '../rules/arithmetic.js';

/** The character of a sound, apart from its pitch and length. Times are in seconds. */
export interface Timbre {
  gain?: number;
  attack?: number;
  /** How fast it dies away: it falls by a factor of e this many times a second. */
  decay?: number;
  release?: number;
  /** The strength of the overtones, as an index of frequency modulation. 0 is a pure tone; past 1.3, thin. */
  bright?: number;
  /** How fast the overtones die away, like `decay`. */
  mellow?: number;
  /** The spacing of the overtones: 1 is brassy, 2 hollow, and a fraction rings like metal. */
  ratio?: number;
  /** Makes it noise: a band around the pitch from 0.1 (a whistle) to 1, then up to 2 a rumble below it. */
  noise?: number;
  /** Semitones that the pitch travels over the note, quickly at first. */
  glide?: number;
  /** Swings a second, and their depth in semitones. */
  vibrato?: readonly [number, number];
  /** Pulses a second. */
  flutter?: number;
}

export interface Note extends Timbre {
  /** A MIDI note number: 60 is middle C. */
  key: number;
  length: number;
  at?: number;
}

const TURN = 2 * Math.PI;
/** Pitch and brightness move slowly, so they are worked out once for this many samples. */
const CONTROL_PERIOD = 16;

function ease(progress: number): number {
  return progress >= 1 ? 1 : smooth(progress);
}

/** Returns a function that gives the note's next sample. The first and the last are silent. */
export function oscillator(note: Note, sampleRate: number): () => number {
  const { key, length, attack = 0.004, decay = 0, release = length / 3 } = note;
  const { bright = 0, mellow = 0, ratio = 1, noise = 0, glide = 0, flutter = 0 } = note;
  const [swings, depth] = note.vibrato ?? [0, 0];
  const fall = Math.exp(-decay / sampleRate);
  // Kept in an object: engines update its numbers in place, but allocate for a closure's.
  const now = {
    index: 0,
    gain: note.gain ?? 1,
    phase: 0,
    turn: 0,
    bright: 0,
    low: 0,
    band: 0,
    seed: key | 0,
  };

  return () => {
    const time = now.index / sampleRate;
    if (now.index++ % CONTROL_PERIOD === 0) {
      const bend = glide * (1 - (1 - time / length) ** 2) + depth * Math.sin(TURN * swings * time);
      now.turn = (TURN * 440 * 2 ** ((key + bend - 69) / 12)) / sampleRate;
      now.bright = bright * Math.exp(-mellow * time);
    }
    let wave: number;
    if (noise) {
      // A state-variable filter, whose tuning is capped where it would turn unstable.
      const tuning = Math.min(now.turn, 1.6 / (1 + noise / 2));
      now.seed = (Math.imul(now.seed, 1664525) + 1013904223) | 0;
      now.low += tuning * now.band;
      now.band += tuning * (now.seed / 2 ** 31 - now.low - noise * now.band);
      wave = (noise > 1 ? now.low : now.band) * Math.sqrt(noise / tuning);
    } else {
      wave = Math.sin(now.phase + (bright && now.bright * Math.sin(ratio * now.phase)));
      now.phase += now.turn;
    }
    if (flutter) wave *= 0.6 + 0.4 * Math.cos(TURN * flutter * time);
    now.gain *= fall;
    return wave * now.gain * ease(time / attack) * ease((length - time) / release);
  };
}
