import type { Timbre } from './note.js';

export const MARIMBA: Timbre = { bright: 1.1, ratio: 3, mellow: 35, decay: 7 };
export const BELL: Timbre = { bright: 0.7, ratio: 3.5, mellow: 12, decay: 6 };
export const PLUCK: Timbre = { bright: 1.15, mellow: 9, decay: 6 };
export const FLUTE: Timbre = { bright: 0.5, attack: 0.04, decay: 0.8, vibrato: [5, 0.09] };
export const HORN: Timbre = { bright: 1.2, mellow: 1.5, attack: 0.025, decay: 1.5, vibrato: [5.5, 0.07] };
export const PAD: Timbre = { bright: 0.7, attack: 0.35, decay: 0.3, vibrato: [0.7, 0.05] };
/** Its overtones carry the line on speakers too small for the note itself. */
export const BASS: Timbre = { bright: 1.1, mellow: 3, attack: 0.008, decay: 3 };
export const THUMP: Timbre = { glide: -16, bright: 0.8, mellow: 25, decay: 16 };
export const PUFF: Timbre = { noise: 1, decay: 28 };
