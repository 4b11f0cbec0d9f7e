/** A point and the size of things at it. */
export interface Placed {
  x: number;
  y: number;
  scale: number;
}

/** Takes a point of the rules, with a scale of 1, to where and how large it is drawn. Works in place. */
export type Placement = (point: Placed) => void;
