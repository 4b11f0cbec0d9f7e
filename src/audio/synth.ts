import { oscillator, type Note } from './note.js';
import type { Recipe, Synthesis } from './soundtrack.js';

/** Samples worked on between two yields. */
const SLICE = 2048;
const PEAK = 0.7;
/** The ear judges a short sound by about this many seconds. */
const LOUDNESS_WINDOW = 0.1;

function* inSlices(count: number, work: (from: number, to: number) => void): Generator<void> {
  for (let from = 0; from < count; from += SLICE) yield work(from, Math.min(count, from + SLICE));
}

/** Scales the sound so that its loudest moment has this RMS level, in decibels below full scale. */
function* setLevel(samples: Float32Array, decibels: number, sampleRate: number): Generator<void> {
  const window = Math.round(LOUDNESS_WINDOW * sampleRate);
  const found = { energy: 0, loudest: 0, peak: 0 };
  yield* inSlices(samples.length, (from, to) => {
    for (let index = from; index < to; index++) {
      const leaving = index < window ? 0 : samples[index - window];
      found.energy += samples[index] * samples[index] - leaving * leaving;
      found.loudest = Math.max(found.loudest, found.energy);
      found.peak = Math.max(found.peak, Math.abs(samples[index]));
    }
  });
  const scale = Math.min(10 ** (decibels / 20) / Math.sqrt(found.loudest / window), PEAK / found.peak);
  yield* inSlices(samples.length, (from, to) => {
    for (let index = from; index < to; index++) samples[index] *= scale;
  });
}

function addWrapping(samples: Float32Array, start: number, wave: Float32Array, gain: number): void {
  for (let index = 0, place = start; index < wave.length; index++, place++) {
    if (place === samples.length) place = 0;
    samples[place] += wave[index] * gain;
  }
}

/** Whatever rings past the end wraps round to the start, which is what makes a loop seamless. */
function* mix(notes: Iterable<Note>, seconds: number, decibels: number, sampleRate: number): Synthesis {
  const samples = new Float32Array(Math.ceil(seconds * sampleRate));
  // A tune plays the same few notes over and over, so each is worked out once.
  const waves = new Map<string, Float32Array>();
  for (const { at = 0, gain = 1, ...note } of notes) {
    const name = JSON.stringify(note);
    const wave = waves.get(name) ?? new Float32Array(note.length * sampleRate);
    if (!waves.has(name)) {
      waves.set(name, wave);
      const next = oscillator(note, sampleRate);
      yield* inSlices(wave.length, (from, to) => {
        for (let index = from; index < to; index++) wave[index] = next();
      });
    }
    const start = Math.floor(at * sampleRate);
    yield* inSlices(wave.length, (from, to) => {
      addWrapping(samples, (start + from) % samples.length, wave.subarray(from, to), gain);
    });
  }
  yield* setLevel(samples, decibels, sampleRate);
  return samples;
}

/** A sound that plays once. */
export function effect(decibels: number, ...notes: Note[]): Recipe {
  const seconds = Math.max(...notes.map(({ at = 0, length }) => at + length));
  return (sampleRate) => mix(notes, seconds, decibels, sampleRate);
}

/** A sound that repeats with no seam. */
export function loop(decibels: number, seconds: number, notes: () => Iterable<Note>): Recipe {
  return (sampleRate) => mix(notes(), seconds, decibels, sampleRate);
}

/** The same note on each of `keys` in turn, `gap` seconds apart. */
export function phrase(note: Omit<Note, 'key'>, gap: number, ...keys: number[]): Note[] {
  return keys.map((key, index) => ({ ...note, key, at: (note.at ?? 0) + index * gap }));
}
