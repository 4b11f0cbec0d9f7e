/** One bit for each thing a player can hold. Replays store these bits, so they never change. */
export const BUTTON = { jump: 1, up: 2, down: 4, left: 8, right: 16, fire: 32, drag: 64 } as const;

export type Action = Exclude<keyof typeof BUTTON, 'drag'>;

/** Drag targets lie on a grid of this many world units, which keeps replays short. */
export const TARGET_GRID = 2;

/** What the player holds during one step. Directions are the world's, however the picture is turned. */
export interface Input {
  buttons: number;
  /** Where a drag points, inside the world and on the target grid. Read only while `drag` is held. */
  targetX: number;
  targetY: number;
}

export function createInput(): Input {
  return { buttons: 0, targetX: 0, targetY: 0 };
}

export function isHeld(input: Input, button: keyof typeof BUTTON): boolean {
  return (input.buttons & BUTTON[button]) !== 0;
}
