import { darken } from '../../../art/color.js';
import type { Drawing } from '../../../art/drawing.js';
import type { Art, Easel, Point } from '../../../stage/scene.js';
import type { Land } from '../art/lands.js';
import { type Palette, shallows } from '../art/palette.js';
import { glitter, ripples } from '../art/strips.js';
import type { RunnerState } from '../rules/state.js';
import { GradientBand } from './gradient-band.js';
import { LandChange } from './land-change.js';
import type { Moment } from './moment.js';
import { SkyPainter } from './sky-painter.js';
import type { Vista } from './view-parts.js';

/** A strip of scenery: where its foot is, and how fast it passes as a share of the hero's pace. */
export interface Band {
  drawingOf(palette: Palette, land: Land): Drawing;
  y: number;
  parallax: number;
}

/** The sky, strips of land from far to near, and the lake that lies in front of the last. */
export class Horizon implements Vista {
  readonly orb: Point;
  readonly #easel: Easel;
  readonly #bands: readonly Band[];
  readonly #sky: SkyPainter;
  readonly #lands: LandChange<string>;
  readonly #lake: GradientBand;
  readonly #art: Record<'glitter' | 'ripples', Art>;

  constructor(easel: Easel, palette: Palette, bands: readonly Band[]) {
    const { water } = palette;
    const depths = [shallows(palette), water, darken(water, 0.14), darken(water, 0.35)];
    this.#lake = new GradientBand(easel, easel.layers.scenery, depths);
    this.#easel = easel;
    this.#bands = bands;
    this.#sky = new SkyPainter(easel, palette);
    this.orb = this.#sky.orb;
    this.#art = easel.bake({ glitter: glitter(palette), ripples: ripples(palette) }).art;
    this.#lands = new LandChange(easel, (land) =>
      Object.fromEntries(bands.map((band, index) => [index, band.drawingOf(palette, land)])),
    );
  }

  draw(state: RunnerState, moment: Moment): void {
    const { scenery } = this.#easel.layers;
    const bands = this.#bands;
    const lands = this.#lands;
    lands.update(state.level, moment.seconds);
    this.#sky.draw(moment, bands[0].y);
    for (let index = 0; index < bands.length; index++) {
      const { y, parallax } = bands[index];
      const scroll = moment.travel * parallax;
      if (lands.leavingArt) scenery.tile(lands.leavingArt[index], scroll, y, lands.leavingAlpha);
      scenery.tile(lands.art[index], scroll, y, lands.alpha);
    }
    this.#drawLake(moment, bands[bands.length - 1]);
  }

  #drawLake(moment: Moment, shore: Band): void {
    const { viewport, layers } = this.#easel;
    const top = shore.y - 3;
    this.#lake.draw(top, Math.max(top + 400, viewport.bottom));
    layers.scenery.stamp(this.#art.glitter, this.orb.x + Math.sin(moment.breeze * 1.5) * 4, top);
    for (let row = 0, y = top + 40; y < viewport.bottom + 30; y += 50 + 12 * row++) {
      const scroll = moment.travel * (shore.parallax + 0.02 + row * 0.05) + moment.breeze * 9 + row * 157;
      layers.scenery.tile(this.#art.ripples, scroll, y);
    }
  }
}
