import type { Renderer } from 'pixi.js';
import { GPU_MODULES, gpuCandidates } from './gpu-renderers.js';
import type { RendererName, RendererPreference } from './renderer-names.js';
import { startRenderer as startCanvas } from './renderers/canvas.js';

/** Past 16 contexts (8 on phones) a browser takes the oldest away, and that one may be the page's. */
const MAX_GPU_RENDERERS = 4;
let gpuRenderers = 0;

export interface OpenRenderer {
  name: RendererName;
  renderer: Renderer<HTMLCanvasElement>;
  close(): void;
}

/** Starts the best renderer that works. The canvas renderer is the last resort for every fault. */
export async function openRenderer(
  preference: RendererPreference,
  onLost: () => void,
): Promise<OpenRenderer> {
  for (const name of await gpuCandidates(preference)) {
    if (gpuRenderers >= MAX_GPU_RENDERERS) break;
    gpuRenderers++;
    try {
      const { startRenderer } = await GPU_MODULES[name]();
      const { renderer, destroy } = await startRenderer(onLost);
      const close = (): void => {
        gpuRenderers--;
        destroy();
      };
      return { name, renderer, close };
    } catch {
      gpuRenderers--;
    }
  }
  const { renderer, destroy } = await startCanvas(onLost);
  return { name: 'canvas', renderer, close: destroy };
}
