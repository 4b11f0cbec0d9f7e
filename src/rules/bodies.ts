import type { Body as MatterBody, IBodyDefinition } from 'matter-js';
import Body from 'matter-js/src/body/Body.js';

/** A box about (x, y) that never turns: turning calls trigonometry, which differs between engines. */
export function createBox(
  x: number,
  y: number,
  width: number,
  height: number,
  options: IBodyDefinition = {},
): MatterBody {
  const vertices = [
    { x: 0, y: 0 },
    { x: width, y: 0 },
    { x: width, y: height },
    { x: 0, y: height },
  ];
  return Body.create({
    position: { x, y },
    vertices,
    inertia: Infinity,
    friction: 0,
    frictionAir: 0,
    frictionStatic: 0,
    ...options,
  });
}
