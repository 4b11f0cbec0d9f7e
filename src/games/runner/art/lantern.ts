import { at, fill, INK, oval, roundedBox, solid, stroke, TURN } from '../../../art/brush.js';
import type { Drawing } from '../../../art/drawing.js';

/** The flame, from the hero's soles. */
export const LANTERN_X = 46;
export const LANTERN_Y = -46;
const FRAMES = 8;

/** A lantern that swings from a stick. Its anchor is the hero's. */
export const LANTERN: Drawing = {
  width: 64,
  height: 72,
  anchorX: 0,
  anchorY: 1,
  frames: FRAMES,
  paint(pen, frame) {
    const stick = `M14-24Q34-30 35-52Q37-68 ${LANTERN_X} ${LANTERN_Y - 16}`;
    stroke(pen, stick, INK, 5);
    stroke(pen, stick, '#d9a066', 2);
    at(pen, LANTERN_X, LANTERN_Y - 15, Math.sin((frame / FRAMES) * TURN) * 0.2, () => {
      stroke(pen, oval(0, 3, 2.5, 3), INK, 2);
      solid(pen, roundedBox(-6, 8, 12, 14, 5), '#ffd45e', { outline: 2, depth: 0 });
      fill(pen, 'M0 10Q6 18 0 20Q-6 18 0 10', '#ffffff');
      for (const y of [6, 21])
        solid(pen, roundedBox(-4, y, 8, 2.4, 1), '#d98a35', { outline: 1.5, depth: 0 });
    });
  },
};
