import 'pixi.js/unsafe-eval';
import { WebGPURenderer } from 'pixi.js';
import { RENDERER_OPTIONS, type RendererStarter } from './setup.js';

export const startRenderer: RendererStarter = async (onLost) => {
  const adapter = await navigator.gpu.requestAdapter();
  if (!adapter) throw new Error('WebGPU has no adapter.');
  // With a device that is not its own, Pixi leaves a loss to us and does not try to mend it.
  const device = await adapter.requestDevice();
  const renderer = new WebGPURenderer();
  await renderer.init({ ...RENDERER_OPTIONS, gpu: { adapter, device } });
  let destroyed = false;
  void device.lost.then(() => destroyed || onLost());
  return {
    renderer,
    destroy() {
      destroyed = true;
      renderer.destroy();
      device.destroy();
    },
  };
};
