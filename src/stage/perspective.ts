import type { Placed } from './placement.js';

/** A pinhole camera. The plane at depth 0 is drawn as it is; deeper things shrink toward the vanishing point. */
export class Perspective {
  vanishingX: number;
  vanishingY: number;
  /** From the camera to the plane at depth 0, in world units. */
  readonly distance: number;

  constructor(vanishingX: number, vanishingY: number, distance: number) {
    this.vanishingX = vanishingX;
    this.vanishingY = vanishingY;
    this.distance = distance;
  }

  scaleAt(depth: number): number {
    return this.distance / (this.distance + depth);
  }

  xAt(x: number, depth: number): number {
    return this.vanishingX + (x - this.vanishingX) * this.scaleAt(depth);
  }

  yAt(y: number, depth: number): number {
    return this.vanishingY + (y - this.vanishingY) * this.scaleAt(depth);
  }

  project(point: Placed, depth: number): void {
    point.x = this.xAt(point.x, depth);
    point.y = this.yAt(point.y, depth);
    point.scale *= this.scaleAt(depth);
  }
}
