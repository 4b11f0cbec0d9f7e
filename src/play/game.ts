import type { Look } from '../art/look.js';
import type { Wardrobe } from '../art/wardrobe.js';
import type { Soundtrack } from '../audio/soundtrack.js';
import type { CueCaller } from '../rules/cues.js';
import type { Action } from '../rules/input.js';
import type { Pilot, Rules, RunState } from '../rules/run.js';
import type { Point, SceneBuilder } from '../stage/scene.js';

export interface Controls<State extends RunState> {
  /** By `KeyboardEvent.code`, which names a place on the keyboard and so suits every layout. */
  keys: Readonly<Record<string, Action>>;
  /** What a gamepad's face buttons do, and a tap where nothing can be dragged. */
  primary: Action;
  /** Where the thing that a pointer drags is now. Such a game also turns upward in a tall box. */
  dragged?(state: State): Point;
}

/** All that the shared layers know of a game. */
export interface Game<State extends RunState = RunState> {
  /** Every version of the rules, oldest first. New runs use the last. */
  rules: readonly Rules<State>[];
  controls: Controls<State>;
  wardrobe: Wardrobe;
  createPilot(): Pilot<State>;
  createCueCaller(): CueCaller<State>;
  /** From 1 down to 0 while there is a boss. */
  bossHealth?(state: State): number | null;
  loadScene(look: Look): Promise<SceneBuilder<State>>;
  loadSoundtrack(): Promise<Soundtrack>;
}
