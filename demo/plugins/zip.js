import { gzipSync } from 'node:zlib';

const VERSION = 20;
const DEFLATE = 8;
/** 1 January 1980, so that the same files always give the same archive. */
const DATE = 0x21;

/** Little-endian numbers of one size. */
function numbers(size, ...values) {
  const bytes = Buffer.alloc(size * values.length);
  values.forEach((value, index) => bytes.writeUIntLE(value, index * size, size));
  return bytes;
}

/** A zip archive of `[name, bytes]` pairs. */
export function zip(files) {
  const entries = [];
  const directory = [];
  let offset = 0;
  for (const [path, bytes] of files) {
    // Gzip wraps the same deflated data and checksum that zip needs.
    const gzipped = gzipSync(bytes);
    const deflated = gzipped.subarray(10, -8);
    const name = Buffer.from(path);
    const facts = Buffer.concat([
      numbers(2, VERSION, 0, DEFLATE, 0, DATE),
      gzipped.subarray(-8, -4),
      numbers(4, deflated.length, bytes.length),
      numbers(2, name.length, 0),
    ]);
    const entry = Buffer.concat([numbers(4, 0x04034b50), facts, name, deflated]);
    directory.push(numbers(4, 0x02014b50), numbers(2, VERSION), facts);
    directory.push(numbers(2, 0, 0, 0), numbers(4, 0, offset), name);
    entries.push(entry);
    offset += entry.length;
  }
  const index = Buffer.concat(directory);
  const end = [numbers(2, 0, 0, files.length, files.length), numbers(4, index.length, offset), numbers(2, 0)];
  return Buffer.concat([...entries, index, numbers(4, 0x06054b50), ...end]);
}
