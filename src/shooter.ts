import { define } from './element/define.js';
import { PixiShooter } from './games/shooter/element.js';
import './jsx.js';

define('pixi-shooter', PixiShooter);

export { PixiShooter };
export type * from './element/public-types.js';
