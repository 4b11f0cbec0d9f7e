/** A skin file. Every key is optional. */
export interface Skin {
  version?: 1;
  atlases?: string[];
  sprites?: Record<string, string | string[]>;
  sounds?: Record<string, string>;
  colors?: Record<string, string>;
  pixelArt?: boolean;
}
