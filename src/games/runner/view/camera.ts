import { WORLD_WIDTH } from '../../../rules/world.js';
import { Perspective } from '../../../stage/perspective.js';

/** The eye of the perspective view. It is above the highest platform, so that every top face shows. */
export const CAMERA: Readonly<Perspective> = new Perspective(WORLD_WIDTH / 2, 130, 520);
