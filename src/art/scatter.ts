/** A number from 0 up to 1 that depends only on two whole numbers, so decoration needs no memory. */
export function scatter(first: number, second: number): number {
  const seed = Math.imul(first + 71, 0x2c1b3c6d) ^ Math.imul(second + 13, 0x297a2d39);
  const stirred = Math.imul(seed ^ (seed >>> 15), 0x85ebca6b);
  return (Math.imul(stirred ^ (stirred >>> 13), 0xc2b2ae35) >>> 0) / 0x100000000;
}
