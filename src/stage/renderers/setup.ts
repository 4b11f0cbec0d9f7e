import { AbstractRenderer, type Renderer, type RendererOptions, Ticker } from 'pixi.js';

// Pixi is a private copy here, so nothing below reaches a page's own Pixi.

// Its system ticker would ask for frames for as long as a renderer lives, only to collect garbage.
Ticker.system.autoStart = false;

// Its probe for `eval` is itself a policy violation. The GPU renderers bring code that needs no `eval`.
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

export interface StartedRenderer {
  renderer: Renderer<HTMLCanvasElement>;
  destroy(): void;
}

/** Starts one kind of renderer on a new canvas. `onLost` is called if its context or device goes. */
export type RendererStarter = (onLost: () => void) => Promise<StartedRenderer>;
