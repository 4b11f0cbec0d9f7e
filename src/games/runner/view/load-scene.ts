import type { Look, Theme } from '../../../art/look.js';
import { Backdrop } from '../../../stage/backdrop.js';
import type { SceneBuilder } from '../../../stage/scene.js';
import { type Palette, recolor } from '../art/palette.js';
import { DAY } from '../art/themes/day.js';
import type { RunnerState } from '../rules/state.js';
import { Effects } from './effects.js';
import { FLAT_VIEW } from './flat-view.js';
import { HeroPainter } from './hero-painter.js';
import { Moment, type Painter } from './moment.js';
import { Motes } from './motes.js';
import { ThingsPainter } from './things-painter.js';

const THEME_LOADERS: Record<Theme, () => Promise<{ PALETTE: Palette }>> = {
  day: async () => ({ PALETTE: DAY }),
  sunset: () => import('../art/themes/sunset.js'),
  night: () => import('../art/themes/night.js'),
  contrast: () => import('../art/themes/contrast.js'),
};

export async function loadScene({ theme, view, skin }: Look): Promise<SceneBuilder<RunnerState>> {
  const [{ PALETTE }, perspective, lighting] = await Promise.all([
    THEME_LOADERS[theme](),
    view === 'perspective' ? import('./perspective-view.js') : undefined,
    theme === 'night' ? import('./night-lights.js') : undefined,
  ]);
  // High contrast is a player's need, so it wins over a site's colours and background.
  const palette = PALETTE.plain ? PALETTE : recolor(PALETTE, skin.colors);
  const background = PALETTE.plain ? undefined : skin.pictures.get('background');
  const parts = perspective?.PERSPECTIVE_VIEW ?? FLAT_VIEW;

  return (easel) => {
    const moment = new Moment();
    const hero = new HeroPainter(easel, palette, skin);
    const effects = new Effects(easel, palette);
    const scenery = background ? undefined : parts.createScenery(easel, palette);
    const painters: Painter[] = [
      ...(background ? [new Backdrop(easel, background, palette.sky[1])] : []),
      ...(scenery ? [scenery, new Motes(easel, palette)] : []),
      parts.createGround(easel, palette),
      new ThingsPainter(easel, palette, skin),
    ];
    if (lighting)
      painters.push(
        new lighting.NightLights(easel, palette, {
          stance: hero.stance,
          moon: scenery?.orb,
          frontX: parts.frontX,
        }),
      );
    painters.push(effects, hero);
    return {
      reset: () => effects.reset(),
      react: (happening, state) => effects.react(happening, state),
      draw(state, blend, seconds) {
        moment.update(state, blend, seconds, easel.calm);
        hero.pose(state, moment);
        for (const painter of painters) painter.draw(state, moment);
      },
    };
  };
}
