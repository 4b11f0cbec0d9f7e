import type { Note, Timbre } from './note.js';
import type { Recipe } from './soundtrack.js';
import { loop } from './synth.js';

export interface Instrument extends Timbre {
  /** Seconds that a note sounds beyond its written length. Negative cuts it short. */
  ring?: number;
  /** The strength of an echo three steps later. */
  echo?: number;
}

/**
 * A line has one word a step and eight steps a bar, and repeats to fill its section. A word is a
 * note (`F#4`), digits that pick notes of the bar's chord (`0`, `123`), `-` to hold or `.` to rest.
 * `|` only helps the reader.
 */
type Part = readonly [Instrument, line: string];

interface Section {
  /** One for each bar: its notes, from the bass up. */
  chords: readonly string[];
  parts: readonly Part[];
}

interface Score {
  beatsPerMinute: number;
  /** How late the off-beats come, as a part of a step. */
  swing: number;
  sections: readonly Section[];
}

const STEPS_PER_BAR = 8;
const OFF_BEAT_GAIN = 0.8;
const DECIBELS = -27;

function keyOf(name: string): number {
  const match = /^([A-G])(#?)(\d)$/.exec(name);
  if (!match) throw new Error(`"${name}" is not a note.`);
  return 'C D EF G A B'.indexOf(match[1]) + match[2].length + 12 * (Number(match[3]) + 1);
}

function* notesOf({ sections, swing }: Score, stepSeconds: number): Generator<Note> {
  let firstStep = 0;
  for (const { chords, parts } of sections) {
    const steps = chords.length * STEPS_PER_BAR;
    for (const [{ ring = 0, echo, gain = 1, ...timbre }, line] of parts) {
      const words = line.split(/[\s|]+/);
      if (words.length % STEPS_PER_BAR) throw new Error(`"${line}" does not fill its bars.`);
      for (let step = 0; step < steps; step++) {
        const word = words[step % words.length];
        if (word === '-' || word === '.') continue;
        let held = 1;
        while (words[(step + held) % words.length] === '-') held++;
        const chord = chords[Math.floor(step / STEPS_PER_BAR)].split(' ');
        const offBeat = step % 2;
        const at = (firstStep + step + offBeat * swing) * stepSeconds;
        for (const name of /^\d/.test(word) ? [...word].map((digit) => chord[Number(digit)]) : [word]) {
          const note = { ...timbre, key: keyOf(name), length: held * stepSeconds + ring };
          yield { ...note, at, gain: offBeat ? gain * OFF_BEAT_GAIN : gain };
          if (echo) yield { ...note, at: at + 3 * stepSeconds, gain: gain * echo };
        }
      }
    }
    firstStep += steps;
  }
}

export function tune(score: Score): Recipe {
  const stepSeconds = 30 / score.beatsPerMinute;
  const bars = score.sections.reduce((sum, { chords }) => sum + chords.length, 0);
  return loop(DECIBELS, bars * STEPS_PER_BAR * stepSeconds, () => notesOf(score, stepSeconds));
}
