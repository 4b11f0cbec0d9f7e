export { TiltedCamera } from './tilted-camera.js';
export { drawGrid, TiltedScenery } from './tilted-scenery.js';
