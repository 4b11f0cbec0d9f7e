import { offerSpineRuntime } from './skin/spine/runtime.js';

// The runtime loads with the first skeleton, so this import is light, and safe on a server.
offerSpineRuntime(() => import('@esotericsoftware/spine-pixi-v8'));
