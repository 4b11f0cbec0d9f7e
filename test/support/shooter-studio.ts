// The shooter on a stage, and ways to set a scene by hand.
import { createPilot } from '../../src/games/shooter/pilot.js';
import { createMover } from '../../src/games/shooter/rules/movers.js';
import { TUNING } from '../../src/games/shooter/rules/tuning.js';
import { RULES } from '../../src/games/shooter/rules/versions.js';
import { loadScene } from '../../src/games/shooter/view/load-scene.js';
import { LONG_AGO } from '../../src/rules/world.js';
import { openStudio, type StudioOptions } from './studio.js';

const opened = [];

export async function openShooter(options: StudioOptions = {}) {
  const studio = await openStudio({ rules: RULES, createPilot, loadScene }, { lives: 9, ...options });
  opened.push(studio);
  return studio;
}

/** The opening scene with nothing in it but the ship. */
export async function openEmptyShooter(options: StudioOptions = {}) {
  const studio = await openShooter(options);
  studio.run.state.enemies.length = studio.run.state.pickups.length = 0;
  return studio;
}

export function closeShooters() {
  for (const studio of opened.splice(0)) studio.close();
}

export function moveTo(mover, x: number, y: number) {
  return Object.assign(mover, { x, y, previousX: x, previousY: y });
}

export function moverAt(x: number, y: number, fields = {}) {
  return Object.assign(moveTo(createMover(), x, y), fields);
}

export function enemyAt(kind: string, x: number, y: number, size = 0) {
  const { shape } = kind === 'asteroid' ? TUNING.asteroids.sizes[size - 1] : TUNING.craft[kind];
  return moverAt(x, y, { ...shape, kind, size, variant: 0, sinceHit: LONG_AGO, charge: 0 });
}
