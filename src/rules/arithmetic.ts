export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

export function lerp(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** The remainder that is never negative. */
export function wrap(value: number, length: number): number {
  return value - Math.floor(value / length) * length;
}

/** A sine-shaped wave with a period of 1. Two parabolas, because `Math.sin` differs between engines. */
export function wave(turns: number): number {
  const phase = wrap(turns, 1);
  return phase < 0.5 ? 16 * phase * (0.5 - phase) : 16 * (phase - 0.5) * (phase - 1);
}

/** Eases a share from 0 to 1 in and out. */
export function smooth(share: number): number {
  return share * share * (3 - 2 * share);
}
