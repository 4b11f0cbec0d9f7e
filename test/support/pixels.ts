export function copyCanvas(source: HTMLCanvasElement | ImageBitmap) {
  const copy = Object.assign(document.createElement('canvas'), {
    width: source.width,
    height: source.height,
  });
  copy.getContext('2d', { willReadFrequently: true })!.drawImage(source, 0, 0);
  return copy;
}

export function pixelsOf(canvas: HTMLCanvasElement) {
  return canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height).data;
}

export function pixelAt(canvas: HTMLCanvasElement, x: number, y: number) {
  return [...canvas.getContext('2d')!.getImageData(Math.round(x), Math.round(y), 1, 1).data];
}

/** Relative luminance as WCAG defines it, from 0 to 1. */
export function luminance(pixel: ArrayLike<number>) {
  const linear = (value: number) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(pixel[0]) + 0.7152 * linear(pixel[1]) + 0.0722 * linear(pixel[2]);
}

export function contrastRatio(first: ArrayLike<number>, second: ArrayLike<number>) {
  const [darker, lighter] = [luminance(first), luminance(second)].sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

/** The mean difference of a colour channel between two pictures of one size, from 0 to 255. */
export function meanDifference(first: HTMLCanvasElement, second: HTMLCanvasElement) {
  const [a, b] = [pixelsOf(first), pixelsOf(second)];
  if (a.length !== b.length) throw new Error('The pictures differ in size.');
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += Math.abs(a[index] - b[index]);
  return sum / (a.length * 0.75);
}

/** How many different colours a picture has, which tells a drawn one from a blank one. */
export function colorCount(canvas: HTMLCanvasElement) {
  return new Set(new Uint32Array(pixelsOf(canvas).buffer)).size;
}
