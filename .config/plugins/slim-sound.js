const SOUND_MODULE = /\/node_modules\/@pixi\/sound\/lib\/(.*)\.mjs$/;

/** The fallback to `<audio>` elements and the probing of file formats: all our sounds are AudioBuffers. */
const EMPTIED = {
  'htmlaudio/HTMLAudioContext': 'export class HTMLAudioContext { destroy() {} }',
  'htmlaudio/HTMLAudioMedia': 'export class HTMLAudioMedia {}',
  'utils/supported': 'export const extensions = [], mimes = [], supported = {}, validateFormats = null;',
};

/** Leaves out the parts of @pixi/sound that load sounds by URL. */
export function slimSound() {
  return {
    name: 'slim-sound',
    apply: 'build',
    transform: {
      filter: { id: SOUND_MODULE },
      handler(code, id) {
        const [, name] = SOUND_MODULE.exec(id);
        if (name === 'index') return null;
        if (name === 'Sound') code = code.replace("import { path } from 'pixi.js';", 'const path = null;');
        return { code: EMPTIED[name] ?? code, map: null, moduleSideEffects: false };
      },
    },
  };
}
