/** The hero as a Spine skeleton. Needs `import 'pixi-arcade/spine'`. */
interface SpineHero {
  /** URL of the exported `.json` or `.skel` file. */
  skeleton: string;
  /** Default: the `.atlas` file with the skeleton's base name. */
  atlases?: string[];
  /** The name of a skin in the skeleton, or several to combine. */
  skin?: string | string[];
  /** The skeleton's animation for each hero role. Default: those whose names match. */
  animations?: Record<string, string>;
  /** Image URLs that replace attachments, by the attachment's name. */
  attachments?: Record<string, string>;
}

/** A skin file. Every key is optional. */
export interface Skin {
  $schema?: string;
  version?: 1;
  atlases?: string[];
  /** By role: an animation or frame in the atlases, or an image URL. A list is an animation. */
  sprites?: Record<string, string | string[]>;
  sounds?: Record<string, string>;
  colors?: Record<string, string>;
  pixelArt?: boolean;
  spine?: SpineHero;
}
