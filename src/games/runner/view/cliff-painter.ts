import type { Art, Easel, Layer } from '../../../stage/scene.js';
import { caves } from '../art/caves.js';
import { cliffSlices, cliffStyles, SLICE_HEIGHT, sliceFrame } from '../art/cliff.js';
import type { Palette } from '../art/palette.js';
import { finds, plants } from '../art/trimmings.js';
import { type Platform, type RunnerState, TILE_WIDTH } from '../rules/state.js';
import type { Moment } from './moment.js';
import { scatter } from './scatter.js';

/** Where a platform's left edge is drawn. One that is about to fall trembles. */
export function platformLeft(platform: Platform, moment: Moment, calm: boolean): number {
  const trembles = platform.stepsCrumbling >= 0 && !platform.falling && !calm;
  return platform.x - moment.cameraX + (trembles ? Math.sin(moment.time * 70) * 2 : 0);
}

/** A number for decorating one column of a platform. */
export function columnKey(platform: Platform, column: number): number {
  return Math.floor(platform.variant * 100_000) + column;
}

/** Whether a column is free for decoration, which must never hide or crowd a prop. */
export function isBare(state: RunnerState, platform: Platform, column: number): boolean {
  const middle = platform.x + (column + 0.5) * TILE_WIDTH;
  for (const prop of state.props) if (Math.abs(prop.x - middle) < TILE_WIDTH) return false;
  return platform.kind === 'solid';
}

/** The rock faces of platforms, at one size, and the art that grows on them. */
export class CliffPainter {
  readonly plants?: Art;
  readonly #finds?: Art;
  readonly #caves?: Art;
  /** At night caves shine, so they lie above the light map. */
  readonly #caveLayer: Layer;
  readonly #easel: Easel;
  readonly #size: number;
  readonly #slices: Record<Platform['kind'], Record<'top' | 'deep', Art>>;

  constructor(easel: Easel, palette: Palette, size: number) {
    const styles = cliffStyles(palette);
    // A sheet each: the opening still of a 16:9 box then paints only one of the four.
    const slices = (kind: Platform['kind'], deep: boolean): Art =>
      easel.bake({ slices: cliffSlices(palette, styles[kind], deep, size) }).art.slices;
    this.#easel = easel;
    this.#size = size;
    this.#caveLayer = palette.dark ? easel.layers.actors : easel.layers.terrain;
    this.#slices = {
      solid: { top: slices('solid', false), deep: slices('solid', true) },
      crumbling: { top: slices('crumbling', false), deep: slices('crumbling', true) },
    };
    if (palette.plain) return;
    const { art } = easel.bake({ plants: plants(palette), finds: finds(palette) });
    this.plants = art.plants;
    this.#finds = art.finds;
    this.#caves = easel.bake({ caves: caves(palette) }).art.caves;
  }

  /** Draws from the top left corner down to the bottom of the viewport. */
  drawFace(platform: Platform, left: number, top: number): void {
    const { viewport, layers } = this.#easel;
    const slices = this.#slices[platform.kind];
    const width = TILE_WIDTH * this.#size;
    const height = SLICE_HEIGHT * this.#size;
    // From a whole pixel, every column rounds the same way in every frame and none shivers.
    const start = viewport.left + Math.round((left - viewport.left) * viewport.scale) / viewport.scale;
    for (let row = 0, y = top; y < viewport.bottom; row++, y += height) {
      for (let column = 0, x = start; column < platform.columns; column++, x += width) {
        if (x > viewport.right + 20 || x + width < viewport.left - 20) continue;
        layers.terrain.stamp(row ? slices.deep : slices.top, x, y, sliceFrame(column, platform.columns));
        if (platform.kind === 'solid') this.#drawFinds(columnKey(platform, column), row, x + width / 2, y);
      }
      if (row > 0 && platform.kind === 'solid') this.#drawCaves(platform, row, start, y);
    }
  }

  /** At most one to every three columns, so that none meets another or breaks through an end. */
  #drawCaves(platform: Platform, row: number, left: number, top: number): void {
    const { viewport } = this.#easel;
    const art = this.#caves;
    for (let column = 0; art && column + 3 <= platform.columns; column += 3) {
      const key = columnKey(platform, column);
      const x = left + (column + 1.5 + (row % 2) * (platform.columns % 3)) * TILE_WIDTH * this.#size;
      if (scatter(key, row + 80) > 0.5 || x < viewport.left - 100 || x > viewport.right + 100) continue;
      this.#caveLayer.stamp(
        art,
        x,
        top + 80 + scatter(key, row + 100) * 90,
        scatter(key, row + 120) * art.frames,
      );
    }
  }

  #drawFinds(key: number, row: number, x: number, y: number): void {
    const art = this.#finds;
    if (!art) return;
    const { terrain } = this.#easel.layers;
    if (row === 0 && scatter(key, 1) < 0.3) terrain.stamp(art, x, y + 46 * this.#size);
    if (scatter(key, row + 20) < 0.2)
      terrain.stamp(
        art,
        x,
        y + 96 + scatter(key, row + 40) * 104,
        1 + scatter(key, row + 60) * (art.frames - 1),
      );
  }
}
