import { at, downward, fill, inside, outward, oval, stroke, TURN } from '../../../art/brush.js';
import { lighten, mix, withAlpha } from '../../../art/color.js';
import type { Drawing, Pen } from '../../../art/drawing.js';
import { Random } from '../../../rules/random.js';

/** Takes a colour to how it looks through the sky. */
type Veil = (color: string) => string;

function paintGlobe(pen: Pen, radius: number, color: string, veil: Veil, paintSurface?: () => void): void {
  const globe = oval(0, 0, radius);
  const air = veil(lighten(color, 0.4));
  fill(
    pen,
    oval(0, 0, radius * 1.3),
    outward(pen, 0, 0, radius * 1.3, air, air, withAlpha(air, 0.45), withAlpha(air, 0)),
  );
  fill(pen, globe, downward(pen, -radius, radius, air, veil(color)));
  inside(pen, globe, () => {
    paintSurface?.();
    for (const reach of [1.42, 1.62]) {
      stroke(
        pen,
        oval(radius * 0.35, -radius * 0.3, radius * reach),
        withAlpha(veil('#2a18b0'), 0.26),
        radius * 0.8,
      );
    }
  });
}

function paintStripes(pen: Pen, color: string): void {
  [-44, -20, 6, 32].forEach((y, index) =>
    stroke(pen, `M-80 ${y}Q0 ${y + 24} 80 ${y}`, color, 5 + ((index * 7) % 10)),
  );
}

function paintRingedGiant(pen: Pen, veil: Veil): void {
  const paintRings = (from: number): void => {
    for (const [radius, width, alpha] of [
      [88, 9, 0.55],
      [104, 16, 0.85],
      [122, 6, 0.5],
    ]) {
      const arc = new Path2D();
      arc.arc(0, 0, radius, from, from + TURN / 2);
      pen.save();
      pen.scale(1, 0.26);
      pen.lineWidth = width;
      pen.strokeStyle = withAlpha(veil('#fff0fa'), alpha);
      pen.stroke(arc);
      pen.restore();
    }
  };
  pen.rotate(-0.3);
  paintRings(TURN / 2);
  paintGlobe(pen, 58, '#ff7ad0', veil, () => paintStripes(pen, veil('#ffe6f2')));
  paintRings(0);
}

function paintMoons(pen: Pen, veil: Veil): void {
  const random = new Random('moons');
  const paintMoon = (): void =>
    paintGlobe(pen, 62, '#e0b0ff', veil, () => {
      for (let crater = 0; crater < 9; crater++) {
        const x = Math.cos(crater * 2.4) * (14 + crater * 5.5);
        const y = Math.sin(crater * 2.4) * (14 + crater * 5.5);
        const radius = random.between(4, 12);
        fill(pen, oval(x - 1, y + 1.5, radius), veil('#ffffff'));
        fill(pen, oval(x, y, radius), veil('#bd86f0'));
      }
    });
  at(pen, -24, 8, 0, paintMoon);
  at(pen, 92, -48, 0, paintMoon, 0.34);
}

function paintGalaxy(pen: Pen, veil: Veil): void {
  const random = new Random('galaxy');
  const light = veil('#ffffff');
  pen.rotate(0.35);
  pen.scale(1, 0.5);
  for (let star = 0; star < 420; star++) {
    const along = random.next();
    const angle = along * 6.5 + (star % 2) * Math.PI + random.between(-0.25, 0.25);
    const mist = star < 170;
    const dot = oval(
      Math.cos(angle) * along * 120,
      Math.sin(angle) * along * 120,
      mist ? 16 - along * 8 : 1.2,
    );
    fill(pen, dot, mist ? withAlpha(veil(star % 3 ? '#ffb3ec' : '#9fe8ff'), 0.13) : light);
  }
  fill(pen, oval(0, 0, 50), outward(pen, 0, 0, 50, light, withAlpha(light, 0.4), withAlpha(light, 0)));
}

function paintStormGiant(pen: Pen, veil: Veil): void {
  pen.rotate(0.25);
  paintGlobe(pen, 74, '#5fe0c0', veil, () => {
    paintStripes(pen, veil('#d9ffe9'));
    fill(pen, oval(22, 16, 20, 11), veil('#d9ffe9'));
    fill(pen, oval(22, 16, 13, 6), veil('#ff9d7a'));
  });
  at(pen, -108, 40, 0, () => paintGlobe(pen, 13, '#e0b0ff', veil));
}

const LANDMARKS = [paintRingedGiant, paintMoons, paintGalaxy, paintStormGiant];

/** The sight that marks a level, tinted by the `light` and sunk into the `sky` by a share `distance`. */
export function landmark(level: number, sky: string, light: string, distance: number): Drawing {
  const paint = LANDMARKS[(level - 1) % LANDMARKS.length];
  return {
    width: 280,
    height: 200,
    paint: (pen) => paint(pen, (color) => mix(mix(color, light, distance * 0.9), sky, distance * 1.1)),
  };
}
