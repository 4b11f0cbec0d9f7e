import type { Game } from '../../play/game.js';
import { createCueCaller } from './cues.js';
import { createPilot } from './pilot.js';
import type { RunnerState } from './rules/state.js';
import { RULES } from './rules/versions.js';
import { loadScene } from './view/load-scene.js';
import { WARDROBE } from './wardrobe.js';

export const GAME: Game<RunnerState> = {
  rules: RULES,
  controls: { keys: { Space: 'jump', ArrowUp: 'jump', KeyW: 'jump' }, primary: 'jump', flies: false },
  wardrobe: WARDROBE,
  createPilot,
  createCueCaller,
  loadScene,
  loadSoundtrack: async () => (await import('./sounds.js')).SOUNDTRACK,
};
