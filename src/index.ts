export { PixiRunner } from './runner.js';
export { PixiShooter } from './shooter.js';
export type * from './element/public-types.js';
