/** The part of the world that every player sees, whatever the size of the element. Y points down. */
export const WORLD_WIDTH = 960;
export const WORLD_HEIGHT = 540;

export const STEPS_PER_SECOND = 60;
export const STEP_MS = 1000 / STEPS_PER_SECOND;

/** What a "steps since" timer holds before the thing has ever happened. */
export const LONG_AGO = 1000;

export function secondsToSteps(seconds: number): number {
  return Math.round(seconds * STEPS_PER_SECOND);
}

export function stepsToMs(steps: number): number {
  return Math.round(steps * STEP_MS);
}
