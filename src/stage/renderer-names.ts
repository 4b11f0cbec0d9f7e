export const RENDERER_PREFERENCES = ['auto', 'webgpu', 'webgl', 'canvas'] as const;
export type RendererPreference = (typeof RENDERER_PREFERENCES)[number];
export type RendererName = Exclude<RendererPreference, 'auto'>;
