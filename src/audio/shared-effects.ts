import type { Recipe } from './soundtrack.js';
import { effect, phrase } from './synth.js';
import { BELL, PUFF } from './timbres.js';

/** Glass, falling in pieces. A shield means the same in every game, so it sounds the same. */
export const SHIELD_BREAK: Recipe = effect(
  -20,
  { ...PUFF, key: 104, glide: -14, length: 0.25, decay: 16, gain: 0.7 },
  { key: 72, glide: -12, length: 0.22, decay: 10, gain: 0.6, vibrato: [28, 1] },
  ...phrase({ ...BELL, ratio: 2.76, length: 0.22, decay: 15, gain: 0.6 }, 0.04, 96, 90, 93, 86, 83),
);
