import 'pixi.js/unsafe-eval';
import { WebGLRenderer } from 'pixi.js';
import { RENDERER_OPTIONS, type RendererStarter } from './setup.js';

export const startRenderer: RendererStarter = async (onLost) => {
  const canvas = document.createElement('canvas');
  // Asked for here, because a Pixi renderer that fails half way through its start cannot be destroyed.
  const context = canvas.getContext('webgl2', {
    alpha: false,
    antialias: false,
    depth: false,
    stencil: true,
  });
  if (!context) throw new Error('WebGL 2 is not available.');
  const renderer = new WebGLRenderer();
  await renderer.init({ ...RENDERER_OPTIONS, canvas, context });
  canvas.addEventListener('webglcontextlost', onLost);
  return {
    renderer,
    destroy() {
      canvas.removeEventListener('webglcontextlost', onLost);
      renderer.destroy();
    },
  };
};
