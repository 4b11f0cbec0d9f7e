import type { Drawing } from '../../../art/drawing.js';
import { dress, type SkinArtwork } from '../../../art/wardrobe.js';
import { WARDROBE } from '../wardrobe.js';

type RoleName = keyof typeof WARDROBE.roles;

/** Built-in drawings by role, each replaced by the skin's picture where it has one. */
export function outfit<Name extends RoleName>(
  skin: SkinArtwork,
  builtIn: Record<Name, Drawing>,
): Record<Name, Drawing> {
  const dressed = { ...builtIn };
  for (const name in builtIn)
    dressed[name] = dress(builtIn[name], skin.pictures.get(name), WARDROBE.roles[name]);
  return dressed;
}
