import type { Palette } from '../palette.js';
import { balloon, petal, sun } from '../sky.js';
import { DAY } from './day.js';

export const PALETTE: Palette = {
  ...DAY,
  sky: ['#4b3483', '#d9628a', '#ffa463'],
  tint: '#54206e',
  tintShare: 0.7,
  cloud: '#b8589a',
  cloudShade: '#ffb98c',
  water: '#8c3f88',
  lamp: '#ffe79a',
  grass: '#c5c841',
  rock: '#96505a',
  hero: '#ff9633',
  pickup: '#46e8ff',
  enemy: '#3f55d9',
  spikes: '#fff0e6',
  orb: sun('#fff6c9', '#ffc46b', 62),
  orbHeight: 0.42,
  mote: petal('#ffb347'),
  drifter: balloon('#8a4290', '#f59a8c'),
};
