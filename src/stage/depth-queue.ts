import type { Art, Layer } from './scene.js';

interface Queued {
  depth: number;
  art: Art;
  x: number;
  y: number;
  frame: number;
  scaleX: number;
  scaleY: number;
  angle: number;
  alpha: number;
}

/** Collects sprites in any order and draws them from far to near. Equal depths keep their order. */
export class DepthQueue {
  readonly #queue: Queued[] = [];
  #count = 0;

  /** After `depth`, the arguments of `Layer.draw`. */
  add(
    depth: number,
    art: Art,
    x: number,
    y: number,
    frame = 0,
    scaleX = 1,
    scaleY = scaleX,
    angle = 0,
    alpha = 1,
  ): void {
    const queue = this.#queue;
    let index = this.#count++;
    const entry = queue[index] ?? ({} as Queued);
    // An insertion sort: the list is short, and `Array.sort` allocates.
    for (; index > 0 && queue[index - 1].depth < depth; index--) queue[index] = queue[index - 1];
    queue[index] = entry;
    entry.depth = depth;
    entry.art = art;
    entry.x = x;
    entry.y = y;
    entry.frame = frame;
    entry.scaleX = scaleX;
    entry.scaleY = scaleY;
    entry.angle = angle;
    entry.alpha = alpha;
  }

  flush(layer: Layer): void {
    for (let index = 0; index < this.#count; index++) {
      const { art, x, y, frame, scaleX, scaleY, angle, alpha } = this.#queue[index];
      layer.draw(art, x, y, frame, scaleX, scaleY, angle, alpha);
    }
    this.#count = 0;
  }
}
