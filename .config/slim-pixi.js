const PIXI_MODULE = /\/node_modules\/pixi\.js\/lib\//;

/** Pixi's index registers every extension it has. Marked as pure, it leaves only what is imported by name. */
export function slimPixi() {
  return {
    name: 'slim-pixi',
    apply: 'build',
    transform: {
      filter: { id: PIXI_MODULE },
      handler(code, id) {
        if (id.endsWith('/unsafe-eval/init.mjs')) return null;
        if (id.endsWith('/lib/index.mjs')) code = code.replace(/^extensions\.add\(.*$/m, '');
        return { code, map: null, moduleSideEffects: false };
      },
    },
  };
}
