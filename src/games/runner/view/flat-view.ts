import { scatter } from '../../../art/scatter.js';
import type { Easel } from '../../../stage/scene.js';
import type { Palette } from '../art/palette.js';
import { hills, mountains, shore, woods } from '../art/strips.js';
import { type RunnerState, TILE_WIDTH } from '../rules/state.js';
import { CliffPainter, columnKey, isBare, platformLeft } from './cliff-painter.js';
import { type Band, Horizon } from './horizon.js';
import type { Moment, Painter } from './moment.js';
import type { ViewParts } from './view-parts.js';

const BANDS: Band[] = [
  { drawingOf: mountains, y: 385, parallax: 0.04 },
  { drawingOf: hills, y: 435, parallax: 0.11 },
  { drawingOf: woods, y: 472, parallax: 0.24 },
  { drawingOf: shore, y: 492, parallax: 0.4 },
];

class FlatGround implements Painter {
  readonly #easel: Easel;
  readonly #cliffs: CliffPainter;

  constructor(easel: Easel, palette: Palette) {
    this.#easel = easel;
    this.#cliffs = new CliffPainter(easel, palette, 1);
  }

  draw(state: RunnerState, moment: Moment): void {
    const { viewport, layers, calm } = this.#easel;
    this.#cliffs.update(state);
    for (const platform of state.platforms) {
      const left = platformLeft(platform, moment, calm);
      if (left > viewport.right + 20 || left + platform.width < viewport.left - 20) continue;
      const top = moment.y(platform);
      const plants = this.#cliffs.plantsOn(state, platform);
      for (let column = 0; plants && column < platform.columns; column++) {
        const key = columnKey(platform, column);
        if (scatter(key, 2) > 0.62 || !isBare(state, platform, column)) continue;
        const x = left + (column + 0.4 + scatter(key, 3) * 0.2) * TILE_WIDTH;
        layers.terrain.stamp(plants, x, top, scatter(key, 4) * plants.frames);
      }
      this.#cliffs.drawFace(state, platform, left, top);
    }
  }
}

export const FLAT_VIEW: ViewParts = {
  createScenery: (easel, palette) => new Horizon(easel, palette, BANDS),
  createGround: (easel, palette) => new FlatGround(easel, palette),
  frontX: (x) => x,
};
