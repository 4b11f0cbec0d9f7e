import type { Pen } from '../art/drawing.js';

/** A new 2D canvas, by way of its pen. */
export function blankCanvas(width: number, height: number, options?: CanvasRenderingContext2DSettings): Pen {
  const pen = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', options);
  if (!pen) throw new Error('The browser gave no 2D canvas to draw on.');
  return pen;
}

/** Safari counts a canvas against its memory limit until it is collected, unless it has no size. */
export function discardCanvas(canvas: HTMLCanvasElement): void {
  canvas.width = canvas.height = 0;
}
