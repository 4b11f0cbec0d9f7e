import { downward, fill, outward, oval, roundedBox } from '../../../art/brush.js';
import { darken, lighten } from '../../../art/color.js';
import type { Drawing } from '../../../art/drawing.js';
import { type CliffStyle, DEEP_SHADE } from './cliff.js';

/** The height of the wall that one piece of a side face shows. */
export const SIDE_HEIGHT = 960;

/** One column of a block's top, from its back edge to its front. The two frames alternate like a mown lawn. */
export function topFace({ turf, cracked }: CliffStyle, plain = false): Drawing {
  return {
    width: 80,
    height: 60,
    anchorX: 0,
    anchorY: 0,
    frames: 2,
    use: 'stretch',
    paint(pen, frame) {
      // In high contrast a hazard must stand on something dark; the white rim still marks the ground.
      const color = darken(plain ? darken(turf, 0.8) : turf, frame * 0.07);
      const lit = plain ? color : lighten(color, 0.24);
      fill(pen, roundedBox(-2, -2, 84, 64, 0), downward(pen, 0, 60, color, lit));
      if (cracked)
        fill(
          pen,
          'M0 0h3l5 14l-5 12l6 16l-6 18H0l6-18l-6-16l5-12ZM4 27l30 4l20-6l26 3v2l-26-2l-20 6l-30-4Z',
          darken(turf, 0.65),
        );
      else if (!plain)
        for (let blade = 0; blade < 5; blade++)
          fill(pen, oval(12 + ((blade * 37 + frame * 23) % 56), 8 + blade * 11, 4, 1.3), lighten(color, 0.5));
    },
  };
}

/** A block's side, from its front edge to its back. Frame 0 faces away from the light. */
export function sideFace({ rock, turf, cracked }: CliffStyle): Drawing {
  return {
    width: 48,
    height: SIDE_HEIGHT,
    anchorX: 0,
    anchorY: 0,
    frames: 2,
    use: 'stretch',
    paint(pen, frame) {
      const shade = frame ? 0.16 : 0.4;
      const [top, deep] = [darken(rock, shade), darken(darken(rock, shade), DEEP_SHADE)];
      fill(pen, roundedBox(-2, -2, 52, SIDE_HEIGHT + 4, 0), downward(pen, 30, 240, top, deep));
      const joint = cracked ? '#24124a88' : '#24124a38';
      for (let y = 0; y < SIDE_HEIGHT; y += 48)
        fill(pen, `M0 ${y - 2}h48v4H0ZM${y % 96 ? 15 : 30} ${y + 2}h2.5v44h-2.5Z`, joint);
      fill(
        pen,
        cracked ? 'M0 0H48V15H0Z' : 'M0 0H48V18q-8 12-16 0q-8 14-16 0q-8 12-16 0Z',
        darken(turf, shade),
      );
    },
  };
}

export const CONTACT_SHADOW: Drawing = {
  width: 64,
  height: 64,
  detail: 0.5,
  paint: (pen) => fill(pen, oval(0, 0, 32), outward(pen, 0, 0, 32, '#24124aaa', '#24124a90', '#24124a00')),
};
