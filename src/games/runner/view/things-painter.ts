import type { SkinArtwork } from '../../../art/wardrobe.js';
import type { Art, Easel } from '../../../stage/scene.js';
import type { Palette } from '../art/palette.js';
import { bird, diamond, MAGNET, SHIELD, spikes, spring } from '../art/things.js';
import { flag } from '../art/trimmings.js';
import type { Pickup, Prop, RunnerState } from '../rules/state.js';
import type { Moment, Painter } from './moment.js';
import { outfit } from './outfit.js';

const SPRING_SECONDS = 0.3;

/** Everything on the course but the hero and the ground. */
export class ThingsPainter implements Painter {
  readonly #easel: Easel;
  readonly #art: Record<'pickup' | 'enemy' | 'magnet' | 'shield' | 'spikes' | 'spring' | 'flag', Art>;

  constructor(easel: Easel, palette: Palette, skin: SkinArtwork) {
    const roles = outfit(skin, {
      pickup: diamond(palette),
      enemy: bird(palette),
      magnet: MAGNET,
      shield: SHIELD,
      spikes: spikes(palette),
      spring: spring(palette),
    });
    this.#easel = easel;
    this.#art = easel.bake({ ...roles, flag: flag(palette) }).art;
  }

  draw(state: RunnerState, moment: Moment): void {
    const { actors } = this.#easel.layers;
    const { flag, enemy } = this.#art;
    for (const platform of state.platforms) {
      const x = platform.x + 30 - moment.cameraX;
      if (platform.startsLevel && this.#shows(x))
        actors.stamp(flag, x, moment.y(platform), flag.frameAt(moment.breeze));
    }
    for (const prop of state.props) this.#drawProp(prop, moment);
    for (const pickup of state.pickups) this.#drawPickup(pickup, moment);
    for (const bird of state.birds) {
      const time = moment.time + bird.id * 0.17;
      const rock = enemy.frames === 1 ? Math.sin(time * 9) * 0.14 : 0;
      const x = moment.x(bird);
      if (this.#shows(x)) actors.draw(enemy, x, moment.y(bird), enemy.frameAt(time), 1, 1, rock);
    }
  }

  #shows(x: number): boolean {
    const { left, right } = this.#easel.viewport;
    return x > left - 80 && x < right + 80;
  }

  #drawProp(prop: Prop, moment: Moment): void {
    const { actors } = this.#easel.layers;
    const art = this.#art[prop.kind];
    const x = prop.x - moment.cameraX;
    if (!this.#shows(x)) return;
    const share =
      prop.stepsSinceSprung < 0 ? 1 : Math.min(1, moment.since(prop.stepsSinceSprung) / SPRING_SECONDS);
    if (art.drawing.custom)
      actors.draw(art, x, prop.y, art.frameAt(moment.time), 1, 1 + Math.sin(share * Math.PI) / 2);
    else actors.stamp(art, x, prop.y, share < 1 ? 1 + share * (art.frames - 1) : 0);
  }

  #drawPickup(pickup: Pickup, moment: Moment): void {
    const x = moment.x(pickup);
    if (!this.#shows(x)) return;
    const { actors } = this.#easel.layers;
    const art = this.#art[pickup.kind === 'diamond' ? 'pickup' : pickup.kind];
    const time = moment.time + pickup.id * 0.13;
    const y = moment.y(pickup) + Math.sin(time * 4) * 2.5;
    const scale = pickup.pulled ? 0.8 : pickup.kind === 'diamond' ? 1 : 1 + Math.sin(time * 6) * 0.05;
    actors.draw(art, x, y, art.frameAt(time), scale, scale);
  }
}
