/** Names that differ only in case, slashes or the way an accent or space is encoded are one name. */
export function fold(name: string): string {
  return name.normalize('NFKC').toLowerCase().replace(/\\/g, '/').trim();
}

export function withoutExtension(name: string): string {
  return name
    .replace(/\.(png|jpe?g|webp|avif|gif|svg|bmp|tga|tiff?|psd|ase|aseprite)$/i, '')
    .replace(/@[\d.]{1,4}x$/i, '');
}

/** `walk` and 2 for `walk_02.png`, `walk (2)` or `walk/0002`. */
export function splitNumber(name: string): [string, number] | undefined {
  const bare = withoutExtension(name);
  const found = /[\s_./\\(#-]{0,3}(\d{1,9})\)?$/.exec(bare);
  return found ? [withoutExtension(bare.slice(0, found.index)), Number(found[1])] : undefined;
}
