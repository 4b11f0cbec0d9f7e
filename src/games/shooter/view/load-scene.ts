import type { Look, Theme } from '../../../art/look.js';
import { Backdrop } from '../../../stage/backdrop.js';
import type { SceneBuilder } from '../../../stage/scene.js';
import { recolor } from '../art/palette.js';
import type { ShooterTheme } from '../art/theme.js';
import { THEME as DAY } from '../art/themes/day.js';
import type { ShooterState } from '../rules/state.js';
import { FLAT_CAMERA } from './camera.js';
import { FlatScenery } from './flat-scenery.js';
import type { Scenery } from './scenery.js';
import { ShooterScene } from './shooter-scene.js';

const THEME_LOADERS: Record<Theme, () => Promise<{ THEME: ShooterTheme }>> = {
  day: async () => ({ THEME: DAY }),
  sunset: () => import('../art/themes/sunset.js'),
  night: () => import('../art/themes/night.js'),
  contrast: () => import('../art/themes/contrast.js'),
};

export async function loadScene({ theme: name, view, skin }: Look): Promise<SceneBuilder<ShooterState>> {
  const [{ THEME }, perspective, night] = await Promise.all([
    THEME_LOADERS[name](),
    view === 'perspective' ? import('./perspective-view.js') : undefined,
    name === 'night' ? import('./lighting.js') : undefined,
  ]);
  // A player who asks for contrast gets it, whatever colours and background the page chose.
  const branded = name !== 'contrast';
  const palette = branded ? recolor(THEME.palette, skin.colors) : THEME.palette;
  const background = branded ? skin.pictures.get('background') : undefined;
  const theme = { ...THEME, palette };

  return (easel) => {
    const camera = perspective ? new perspective.TiltedCamera(easel.viewport) : FLAT_CAMERA;
    let scenery: Scenery;
    if (background) scenery = new Backdrop(easel, background, palette.sky[0]);
    else if (perspective) scenery = new perspective.TiltedScenery(easel, camera, theme, name);
    else scenery = new FlatScenery(easel, theme);
    const lighting = night && new night.Lighting(easel, palette, scenery);
    return new ShooterScene(easel, {
      theme,
      skin,
      camera,
      scenery,
      lighting,
      drawField: perspective?.drawGrid,
    });
  };
}
