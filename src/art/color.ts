function channel(color: string, index: number): number {
  return parseInt(color.slice(1 + index * 2, 3 + index * 2), 16);
}

function hexByte(value: number): string {
  return Math.round(value).toString(16).padStart(2, '0');
}

/** Blends two `#rrggbb` colours. A share of 0 gives the first. */
export function mix(from: string, to: string, share: number): string {
  const blend = (index: number): string =>
    hexByte(channel(from, index) * (1 - share) + channel(to, index) * share);
  return `#${blend(0)}${blend(1)}${blend(2)}`;
}

export function withAlpha(color: string, alpha: number): string {
  return color.slice(0, 7) + hexByte(alpha * 255);
}

/** Highlights lean warm and shades lean violet, in both games. */
export function lighten(color: string, share: number): string {
  return mix(color, '#fffbe8', share);
}

export function darken(color: string, share: number): string {
  return mix(color, '#24124a', share);
}
