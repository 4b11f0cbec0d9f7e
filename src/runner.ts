import { define } from './element/define.js';
import { PixiRunner } from './games/runner/element.js';
import './jsx.js';

define('pixi-runner', PixiRunner);

export { PixiRunner };
export type * from './element/public-types.js';
