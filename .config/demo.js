/** The demo site's Vite config. */
export const demo = { root: 'demo' };
