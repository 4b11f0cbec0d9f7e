import { CanvasRenderer, type Renderer } from 'pixi.js';
import { RENDERER_OPTIONS, type RendererStarter } from './setup.js';

export const startRenderer: RendererStarter = async (onLost) => {
  const renderer = new CanvasRenderer();
  await renderer.init(RENDERER_OPTIONS);
  // A 2D canvas on the GPU can be lost too, and takes the baked art with it.
  const canvas = renderer.canvas as HTMLCanvasElement;
  canvas.addEventListener('contextlost', onLost);
  return {
    renderer: renderer as Renderer<HTMLCanvasElement>,
    destroy() {
      canvas.removeEventListener('contextlost', onLost);
      renderer.destroy();
    },
  };
};
