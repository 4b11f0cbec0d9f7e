import { glow } from '../../../art/brush.js';
import { LightMap } from '../../../stage/light-map.js';
import type { Art, Easel } from '../../../stage/scene.js';
import { LANTERN, LANTERN_X, LANTERN_Y } from '../art/lantern.js';
import type { Palette } from '../art/palette.js';
import type { RunnerState } from '../rules/state.js';
import type { HeroPainter } from './hero-painter.js';
import type { Moment, Painter } from './moment.js';

const AMBIENT = '#666ea8';
const FLAME = '#ffc46b';
const DANGER = '#ff7a7a';
const LANTERN_RANGE = 430;

/** The hero's lantern and all else that shines at night. Actors lie above the light map, so hazards never dim. */
export class NightLights implements Painter {
  readonly #easel: Easel;
  readonly #map: LightMap;
  readonly #stance: HeroPainter['stance'];
  readonly #gemColor: string;
  readonly #art: Record<'lantern' | 'flame' | 'gleam', Art>;

  constructor(easel: Easel, palette: Palette, stance: HeroPainter['stance']) {
    this.#easel = easel;
    this.#map = new LightMap(easel);
    this.#stance = stance;
    this.#gemColor = palette.pickup;
    this.#art = easel.bake({ lantern: LANTERN, flame: glow(FLAME, 60), gleam: glow(palette.pickup, 34) }).art;
  }

  draw(state: RunnerState, moment: Moment): void {
    const map = this.#map;
    const { viewport, layers } = this.#easel;
    map.begin(AMBIENT);
    this.#drawLantern(moment);
    for (const platform of state.platforms) {
      const top = moment.y(platform);
      map.boxCaster(platform.x - moment.cameraX, top, platform.width, Math.max(1, viewport.bottom - top));
    }
    for (const pickup of state.pickups) {
      const x = moment.x(pickup);
      if (x < viewport.left - 100 || x > viewport.right + 100) continue;
      map.light(x, moment.y(pickup), 110, this.#gemColor, 0.4);
      layers.glow.draw(this.#art.gleam, x, moment.y(pickup), 0, 1, 1, 0, 0.4);
    }
    for (const prop of state.props) {
      const x = prop.x - moment.cameraX;
      map.boxCaster(x - 18, prop.y - 26, 36, 26);
      if (prop.kind === 'spikes') map.light(x, prop.y - 14, 90, DANGER, 0.6);
    }
    for (const bird of state.birds) map.roundCaster(moment.x(bird), moment.y(bird), 22, 15);
    map.draw();
  }

  #drawLantern({ breeze }: Moment): void {
    const { layers } = this.#easel;
    const { x, y, angle } = this.#stance;
    const { lantern, flame } = this.#art;
    const flameX = x + LANTERN_X * Math.cos(angle) - LANTERN_Y * Math.sin(angle);
    const flameY = y + LANTERN_X * Math.sin(angle) + LANTERN_Y * Math.cos(angle);
    layers.actors.draw(lantern, x, y, lantern.frameAt(breeze), 1, 1, angle);
    layers.glow.draw(flame, flameX, flameY, 0, 1, 1, 0, 0.6);
    this.#map.light(flameX, flameY, LANTERN_RANGE + Math.sin(breeze * 5) * 8, FLAME, 1, true);
  }
}
