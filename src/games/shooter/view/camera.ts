import type { Placement } from '../../../stage/placement.js';
import type { Point } from '../../../stage/scene.js';

/** How the field is seen. */
export interface Camera {
  /** It looks at the field from a slant, so things have depth and shadows. */
  tilted: boolean;
  place: Placement;
  toWorld(point: Point): void;
}

export const FLAT_CAMERA: Camera = { tilted: false, place: () => undefined, toWorld: () => undefined };
