import { at, fill, INK, inside, oval, solid, stroke, THIN, TURN } from '../../../art/brush.js';
import { darken } from '../../../art/color.js';
import type { Drawing, Pen } from '../../../art/drawing.js';
import { falling, type Limb, type Pose, rising, running, standing, struck, tucked } from './fox-poses.js';
import type { Palette } from './palette.js';

const CREAM = '#fff6e4';
const SOCK = '#5a2f45';
const HEAD =
  'M-17-4C-17-14-8-18 2-18C11-18 17-13 19-5C20-2 24 0 27 1C28 8 18 14 4 14C-4 14-11 13-15 10L-22 8L-18 4L-22 0Z';
const EAR = 'M-8 3C-11-6-8-15-3-21C4-16 9-8 8 2Z';
const TAIL = 'M2 2C-8 9-24 9-32-2C-37-9-37-18-41-24C-30-26-17-21-13-12C-10-6-5-5 2-5Z';

function paintLimb(pen: Pen, x: number, y: number, [upper, lower]: Limb, length: number, fur: string): void {
  const jointX = x + Math.sin(upper) * length;
  const jointY = y + Math.cos(upper) * length;
  const endX = jointX + Math.sin(lower) * length;
  const endY = jointY + Math.cos(lower) * length;
  const bone = `M${x} ${y}L${jointX} ${jointY}L${endX} ${endY}`;
  const paw = length > 6 ? oval(1.8, 0, 5, 3.2) : oval(0, 0, 3.4);
  stroke(pen, bone, INK, length > 6 ? 10.4 : 9);
  at(pen, endX, endY, -lower, () => stroke(pen, paw, INK, 4.2));
  stroke(pen, bone, fur, length > 6 ? 6.2 : 5);
  at(pen, endX, endY, -lower, () => fill(pen, paw, length > 6 ? SOCK : CREAM));
}

function paintEar(pen: Pen, fur: string): void {
  solid(pen, EAR, fur, THIN);
  inside(pen, EAR, () => fill(pen, oval(-3, -22, 12, 9), SOCK));
  fill(pen, 'M-4 2C-6-3-5-8-2-12C2-8 4-4 4 1Z', '#ffd9c4');
}

function paintFace(pen: Pen, face: Pose['face']): void {
  fill(pen, oval(-4, 5, 4, 2.5), '#ff8f9a99');
  if (face === 'hurt') stroke(pen, 'M-1-8L5-4L-1-1M16-9L11-5L16-3', INK, 2.2);
  else if (face === 'blink') stroke(pen, 'M-1-3Q2.5-8 6-3M11-4Q13.5-9 16-4', INK, 2.2);
  else {
    for (const [x, y, width] of [
      [2.5, -4, 3.5],
      [13.5, -5, 2.7],
    ]) {
      fill(pen, oval(x, y, width, 4.9), INK);
      fill(pen, oval(x + 0.9, y - 2, width * 0.45, 1.7), '#ffffff');
    }
  }
  fill(pen, oval(26, 1.5, 3.6, 2.9), INK);
  fill(pen, oval(25.6, 0.4, 1.4, 0.8), '#ffffffaa');
  if (face === 'gasp' || face === 'hurt') fill(pen, oval(13, 8.5, 2.8, 3), INK);
  else {
    const mouth = `M7 5Q13 8 19 6Q${face === 'cheer' ? '16 14 11 12' : '15 12 11 10.5'}Q8 9 7 5`;
    fill(pen, mouth, INK);
    inside(pen, mouth, () => fill(pen, oval(12, 11.5, 4, 2.8), '#ff6f83'));
  }
}

function paintHead(pen: Pen, pose: Pose, fur: string): void {
  at(pen, 9, -14, pose.ears + 0.35, () => paintEar(pen, darken(fur, 0.12)), 0.92);
  at(pen, -7, -13, pose.ears - 0.2, () => paintEar(pen, fur));
  solid(pen, HEAD, fur, THIN);
  inside(pen, HEAD, () => {
    fill(pen, 'M-24 3C-14-2-8 0-3 2C3 5 12 4 18 1L30 1V20H-24Z', CREAM);
    stroke(pen, 'M-22 10Q2 19 26 9', '#e8cfc8', 4);
  });
  paintFace(pen, pose.face);
}

function paintScarfEnd(pen: Pen, ripple: number, color: string): void {
  const [a, b, c] = [0, 1, 2].map((knot) => Math.sin(ripple * TURN - knot * 1.7) * (2.5 + knot));
  const top = `M0-3C-10 ${a - 3} -19 ${b - 4} -31 ${c - 5}`;
  solid(pen, `${top}l4 4.5l-4 4.5C-19 ${b + 4} -10 ${a + 3} 0 3Z`, color, { outline: 2, depth: 2 });
}

function paintFox(pen: Pen, pose: Pose, { hero: fur, scarf }: Palette): void {
  const farFur = darken(fur, 0.25);
  const body = oval(0, -8, 10, 11.5);
  pen.scale(0.92, 0.92);
  pen.translate(-1, -19.5 - pose.lift);
  at(pen, -7, -4, pose.tail, () => {
    solid(pen, TAIL, fur, { ...THIN, depth: 4 });
    inside(pen, TAIL, () => fill(pen, 'M-38-4L-30-8L-31-13L-25-14L-26-18L-20-22V-30H-46Z', CREAM));
  });
  paintLimb(pen, 3, 0, pose.legs[0], 7.8, farFur);
  at(pen, 0, 0, pose.lean, () => {
    at(pen, -6, -16, pose.scarf, () => paintScarfEnd(pen, pose.ripple, scarf));
    paintLimb(pen, 6, -11, pose.arms[0], 5.5, farFur);
  });
  paintLimb(pen, -2, 0, pose.legs[1], 7.8, fur);
  at(pen, 0, 0, pose.lean, () => {
    solid(pen, body, fur, THIN);
    inside(pen, body, () => fill(pen, oval(6, -7, 6.5, 9), CREAM));
    paintLimb(pen, -3, -11, pose.arms[1], 5.5, fur);
    solid(pen, 'M-10-21H12Q14-14 8-13Q0-11-8-14Q-12-16-10-21', scarf, { outline: 2, depth: 2 });
    at(pen, 1, -32, -pose.lean * 0.75, () => paintHead(pen, pose, fur));
  });
}

const RUN_FRAMES = 10;

export type PoseName = 'hero' | `hero-${'idle' | 'jump' | 'fall' | 'double-jump' | 'hit'}`;

/** The hero's poses by role, each standing on its anchor. */
export function foxDrawings(palette: Palette): Record<PoseName, Drawing> {
  const act = (poseAt: (phase: number) => Pose, frames: number, durations?: number[]): Drawing => ({
    width: 112,
    height: 96,
    anchorY: 0.94,
    frames,
    durations,
    detail: 1.5,
    paint: (pen, frame) => paintFox(pen, poseAt(frame / frames), palette),
  });
  return {
    hero: act(running, RUN_FRAMES),
    'hero-idle': act(standing, 2, [2.6, 0.14]),
    'hero-jump': act(rising, 3),
    'hero-fall': act(falling, 3),
    'hero-double-jump': act(tucked, 1),
    'hero-hit': act(struck, 1),
  };
}
