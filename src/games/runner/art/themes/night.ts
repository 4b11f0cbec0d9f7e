import { downward, fill, glow, inside, oval } from '../../../../art/brush.js';
import type { Drawing } from '../../../../art/drawing.js';
import type { Palette } from '../palette.js';
import { glint, sun } from '../sky.js';
import { DAY } from './day.js';

const moonlight = sun('#ffffff', '#6f86e0', 38);

const moon: Drawing = {
  ...moonlight,
  paint(pen) {
    moonlight.paint(pen, 0);
    fill(pen, oval(0, 0, 38), '#e9e2d2');
    inside(pen, oval(0, 0, 38), () => fill(pen, oval(5, -4, 37), '#fffdf0'));
    for (const [x, y, radius] of [
      [-12, -10, 8],
      [13, 10, 10],
      [10, -19, 4],
      [-11, 16, 4.5],
    ]) {
      fill(pen, oval(x, y, radius), '#ebe4d2');
    }
  },
};

const skyLantern: Drawing = {
  width: 56,
  height: 56,
  paint(pen) {
    glow('#ff9a4d', 28).paint(pen, 0);
    fill(pen, 'M-5 9L-8-6Q0-14 8-6L5 9Q0 11-5 9', downward(pen, -10, 10, '#ff9d52', '#fffbd0'));
  },
};

/** Brighter than it looks: the light map darkens all that no lamp reaches. */
export const PALETTE: Palette = {
  ...DAY,
  sky: ['#141b49', '#2f3f86', '#5a70bf'],
  tint: '#1c2c6e',
  tintShare: 0.66,
  cloud: '#5566b0',
  cloudShade: '#35448c',
  water: '#2b4496',
  lamp: '#fff0a0',
  grass: '#6fdc7a',
  rock: '#b58578',
  pickup: '#5cecff',
  enemy: '#ff6ba8',
  spikes: '#ffffff',
  dark: true,
  orb: moon,
  mote: glow('#e4ff8a', 9),
  drifter: skyLantern,
  star: glint('#ffffff', 5, 4),
};
