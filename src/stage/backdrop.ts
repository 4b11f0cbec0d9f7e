import type { Pen } from '../art/drawing.js';
import type { Picture } from '../art/wardrobe.js';
import type { Easel, Sheet } from './scene.js';

/** A skin's background: it covers the viewport, upright and in proportion, and holds still. */
export class Backdrop {
  readonly #easel: Easel;
  readonly #picture: Picture;
  readonly #ground: string;
  #sheet?: Sheet<'cover'>;
  #turned = false;

  /** `ground` shows where the picture is transparent. */
  constructor(easel: Easel, picture: Picture, ground = '#000000') {
    this.#easel = easel;
    this.#picture = picture;
    this.#ground = ground;
  }

  draw(): void {
    const { left, top, right, bottom, turned } = this.#easel.viewport;
    const width = right - left;
    const height = bottom - top;
    const baked = this.#sheet?.art.cover.drawing;
    const fits = baked && Math.abs(baked.width - width) + Math.abs(baked.height - height) < 4;
    if (!this.#sheet || !fits || this.#turned !== turned) {
      this.#sheet?.free();
      this.#turned = turned;
      const paint = (pen: Pen): void => this.#paint(pen, width, height, turned);
      this.#sheet = this.#easel.bake({ cover: { width, height, use: 'stretch', paint } });
    }
    this.#easel.layers.sky.fill(this.#sheet.art.cover, left, top, width, height);
  }

  #paint(pen: Pen, along: number, across: number, turned: boolean): void {
    const picture = this.#picture;
    pen.fillStyle = this.#ground;
    pen.fillRect(-along, -across, 2 * along, 2 * across);
    if (turned) pen.rotate(Math.PI / 2);
    const cover = Math.max(
      (turned ? across : along) / picture.width,
      (turned ? along : across) / picture.height,
    );
    const width = picture.width * cover;
    const height = picture.height * cover;
    picture.paint(pen, 0, -width / 2, -height / 2, width, height);
  }
}
