import type { CueVoice } from '../rules/cues.js';
import type { Recipe } from './soundtrack.js';
import { effect, phrase } from './synth.js';

const DECIBELS = -13;

/**
 * Pitch and pan carry a cue's meaning, so each voice is known by its rhythm and timbre alone.
 * All have overtones, without which the ear cannot tell where a sound comes from.
 */
export const CUE_SOUNDS: Readonly<Record<CueVoice, Recipe>> = {
  // Two low knocks on wood.
  ready: effect(
    DECIBELS,
    ...phrase({ length: 0.06, attack: 0.001, bright: 1.6, ratio: 1.4, mellow: 50, decay: 18 }, 0.085, 67, 67),
  ),
  // One short, hollow pip.
  hop: effect(DECIBELS, { key: 81, length: 0.08, attack: 0.002, bright: 0.9, ratio: 2 }),
  // A long, brassy rise, over before the press that it calls for.
  leap: effect(DECIBELS, { key: 69, glide: 9, length: 0.2, attack: 0.002, release: 0.04, bright: 2.2 }),
  // Three high chirps.
  again: effect(
    DECIBELS,
    ...phrase({ length: 0.04, attack: 0.002, glide: 3, bright: 0.5 }, 0.055, 86, 86, 86),
  ),
  // A low growl.
  threat: effect(DECIBELS, { key: 55, length: 0.18, attack: 0.002, bright: 4.5, flutter: 38 }),
  // One sonar ping that dies away.
  target: effect(DECIBELS, { key: 76, length: 0.2, attack: 0.002, bright: 1, mellow: 14, decay: 13 }),
  // Two glassy notes, a fourth apart.
  locked: effect(
    DECIBELS,
    ...phrase({ length: 0.05, attack: 0.002, bright: 0.6, ratio: 2.5, decay: 8 }, 0.065, 86, 91),
  ),
};
