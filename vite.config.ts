import { defineConfig, type UserConfig } from 'vite';
import { slimPixi } from './.config/slim-pixi.js';

const library = { publicDir: false, plugins: [slimPixi()] } satisfies UserConfig;
const target = ['es2022', 'safari16.4'];

/** What `npm run build` writes, by mode. */
export const BUILDS: Record<string, UserConfig> = {
  embed: {
    ...library,
    build: {
      target,
      outDir: 'dist/embed',
      modulePreload: false,
      lib: { entry: { 'pixi-arcade': 'src/index.ts' }, formats: ['es'] },
      rolldownOptions: { output: { minify: true, chunkFileNames: '[name]-[hash].js' } },
    },
  },
  npm: {
    ...library,
    build: {
      target,
      outDir: 'dist/lib',
      minify: false,
      lib: { entry: ['src/index.ts', 'src/runner.ts', 'src/shooter.ts', 'src/spine.ts'], formats: ['es'] },
      rolldownOptions: { external: /^(lit|react|@lit|@esotericsoftware)(\/|$)/ },
    },
  },
  node: {
    publicDir: false,
    build: {
      target,
      outDir: 'dist',
      emptyOutDir: false,
      minify: false,
      lib: { entry: ['src/verify.ts', 'src/cli.ts'], formats: ['es'] },
      rolldownOptions: { external: /^node:/, output: { chunkFileNames: 'verify-[hash].js' } },
    },
  },
};

const demo: UserConfig = { root: 'demo', plugins: [slimPixi()] };

export default defineConfig(({ mode }) => BUILDS[mode] ?? demo);
