import { AbstractRenderer, type Renderer, type RendererOptions } from 'pixi.js';

// Pixi's probe for `eval` is itself a policy violation, and the GPU renderers bring code that needs none.
// This Pixi is a private copy, so a page's own is not touched.
Object.assign(AbstractRenderer.prototype, { _unsafeEvalCheck: () => undefined });

export const RENDERER_OPTIONS = {
  // The extensions add window listeners, a button in the body and `touch-action: none`.
  skipExtensionImports: true,
  width: 1,
  height: 1,
  gcActive: false,
  // Every scene covers the canvas.
  clearBeforeRender: false,
} satisfies Partial<RendererOptions>;

interface StartedRenderer {
  renderer: Renderer<HTMLCanvasElement>;
  destroy(): void;
}

/** Starts one kind of renderer on a new canvas. `onLost` is called if its context or device goes. */
export type RendererStarter = (onLost: () => void) => Promise<StartedRenderer>;
