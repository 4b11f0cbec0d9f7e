import { embedFiles } from '../demo/plugins/embed-files.js';
import { leaderboard } from '../demo/plugins/leaderboard.js';

/** The demo site's Vite config. Every address in the site is relative, so it works from any folder. */
export const demo = {
  root: 'demo',
  base: './',
  appType: /** @type {const} */ ('mpa'),
  plugins: [embedFiles(), leaderboard()],
  optimizeDeps: { noDiscovery: true },
  build: { outDir: '../dist/site', emptyOutDir: true, modulePreload: false },
};
