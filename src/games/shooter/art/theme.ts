import type { Drawing } from '../../../art/drawing.js';
import type { Palette } from './palette.js';

/** One parallax layer. `speed` is its share of the field's scroll. */
interface Moving {
  drawing: Drawing;
  speed: number;
}

/** Things strewn over the sky, one in each `gap` of its length. */
export interface Scatter extends Moving {
  kind: 'scatter';
  gap: number;
  /** Its frames play in turn. Otherwise each thing keeps one. */
  animated?: boolean;
  /** It passes in front of the level's landmark. */
  near?: boolean;
}

/** Things carried round the planet, between two depths below its edge. */
export interface Orbit extends Moving {
  kind: 'orbit';
  gap: number;
  depths: readonly [least: number, most: number];
}

/** A strip along the bottom of the picture, or the top if its anchor is there. */
interface Bank extends Moving {
  kind: 'bank';
}

export type Drift = Scatter | Orbit | Bank;

export interface ShooterTheme {
  palette: Palette;
  /** The flat view has a planet along its bottom. */
  overPlanet: boolean;
  /** How far a landmark sinks into the sky, from 0 to 1. */
  distance: number;
  /** The colour and radius of the sun. */
  sun?: readonly [color: string, radius: number];
  /** How strongly each level's mood clouds the sky, from 0 to 1. */
  nebula: number;
  stars: number;
  /** A last touch for everything that can harm or be steered. */
  accent?: (drawing: Drawing) => Drawing;
  /** Far to near. */
  drifts(palette: Palette): Drift[];
  /** What lies on the ground, at a given size. */
  patches(palette: Palette, width: number, height: number): Drawing;
}
