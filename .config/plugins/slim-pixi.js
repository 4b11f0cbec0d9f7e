const PIXI_MODULE = /\/node_modules\/pixi\.js\/lib\/(.*)\.mjs$/;

/** Takes names out of the lists of systems, pipes and adaptors that a renderer always starts. */
const without = (...names) =>
  names.map((name) => [new RegExp(`(?<=(?:= \\[|,)\\s*)${name},?(?=\\s*[\\w\\]])`), '']);

const whole = (code) => [[/^.*$/s, code]];

const IDLE_POOL = '{ setScreenSize() {}, removeScreen() {} }';

const SHADER_FOR_BATCH = [
  [/^/, `import { DefaultShader } from '../shared/DefaultShader.mjs';\nconst shaders = [];\n`],
  [
    'start(batchPipe, geometry, shader) {',
    '$& const { maxBatchableTextures: most } = batchPipe.renderer.limits; shader = shaders[most] ??= new DefaultShader(most);',
  ],
];

/** By module: the text to find, and what to put in its place. The stage draws untinted sprites and nothing else. */
const PATCHES = {
  index: [[/^extensions\.add\(.*$/m, '']],
  'rendering/renderers/shared/system/SharedSystems': without(
    ...['HelloSystem', 'TextureGCSystem', 'GenerateTextureSystem', 'ExtractSystem', 'RendererInitHook'],
    ...['RenderableGCSystem', 'SchedulerSystem', 'AlphaMaskPipe', 'StencilMaskPipe', 'CustomRenderPipe'],
  ),
  'rendering/renderers/canvas/CanvasRenderer': without(
    ...['AlphaMaskPipe', 'CanvasStencilMaskPipe', 'CustomRenderPipe', 'CanvasGraphicsAdaptor'],
  ),
  'rendering/renderers/gl/WebGLRenderer': without('GlBackBufferSystem', 'GlMeshAdaptor', 'GlGraphicsAdaptor'),
  'rendering/renderers/gpu/WebGPURenderer': without('GpuMeshAdapter', 'GpuGraphicsAdaptor'),
  // The batch shader moves to the GPU renderers, so that the canvas renderer comes with no shader code.
  'rendering/batcher/shared/DefaultBatcher': [[/^.*new DefaultShader.*$/gm, '']],
  'rendering/batcher/gl/GlBatchAdaptor': SHADER_FOR_BATCH,
  'rendering/batcher/gpu/GpuBatchAdaptor': SHADER_FOR_BATCH,
  // Pixi caches these groups for ever, and warns in the page's console when a texture in one is freed.
  'rendering/batcher/gpu/getTextureBatchBindGroup': [
    [
      'const bindGroup = new BindGroup(bindGroupResources);',
      `const sources = textures.slice(0, size);
       const forget = ({ destroyed }) => {
         if (!destroyed) return;
         for (const source of sources) source.off('change', forget);
         delete cachedGroups[key];
         bindGroup.destroy();
       };
       for (const source of sources) source.on('change', forget);
       $&`,
    ],
  ],
  // Each of these probes would open a WebGL context and keep it. WebGL 2 promises both answers.
  'rendering/renderers/gl/shader/program/getMaxFragmentPrecision': whole(
    'export const getMaxFragmentPrecision = () => "highp";',
  ),
  'rendering/batcher/gl/utils/maxRecommendedTextures': whole(
    'export const getMaxTexturesPerBatch = () => 16;',
  ),
  'rendering/renderers/canvas/utils/canvasUtils': whole(
    'export const canvasUtils = { getCanvasSource: (texture) => texture.source?.resource };',
  ),
  // This probe reads a pixel back. Every browser that runs the games has the blend modes.
  'rendering/renderers/canvas/utils/canUseNewCanvasBlendModes': whole(
    'export const canUseNewCanvasBlendModes = () => true;',
  ),
  // Pools for filters and text.
  'rendering/renderers/shared/texture/TexturePool': [[/new TexturePoolClass\(\)/, IDLE_POOL]],
  'rendering/renderers/shared/texture/CanvasPool': [[/new CanvasPoolClass\(\)/, IDLE_POOL]],
  // Colours reach Pixi as numbers.
  'color/Color': [[/^import .* from 'colord.*$|^extend\(.*$/gm, '']],
  'unsafe-eval/init': [[/Object\.assign\(ParticleBuffer.*?\}\);/s, '']],
};

/** Pixi registers all that it has. This leaves what the stage uses, and fails the build if Pixi has changed. */
export function slimPixi() {
  return {
    name: 'slim-pixi',
    apply: 'build',
    transform: {
      filter: { id: PIXI_MODULE },
      handler(code, id) {
        const [, name] = PIXI_MODULE.exec(id);
        for (const [find, put] of PATCHES[name] ?? []) {
          const patched = code.replace(find, put);
          if (patched === code) this.error(`pixi.js/lib/${name}.mjs no longer has ${find}.`);
          code = patched;
        }
        return { code, map: null, moduleSideEffects: name === 'unsafe-eval/init' };
      },
    },
  };
}
