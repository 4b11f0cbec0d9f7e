import { enforce } from '../limits.js';

function markedEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0)) return 'utf-16be';
  return undefined;
}

/** For text that is not UTF-8: the encoding that an XML file declares, or the Western code page. */
function legacyDecoder(bytes: Uint8Array): TextDecoder {
  const declared = /<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(
    String.fromCharCode(...bytes.subarray(0, 200)),
  );
  try {
    return new TextDecoder(declared?.[1] ?? 'windows-1252');
  } catch {
    return new TextDecoder('windows-1252');
  }
}

/** A file's text however it was saved, with `\n` for line ends and no byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  enforce('textBytes', bytes.length);
  const marked = markedEncoding(bytes);
  let text: string;
  try {
    text = new TextDecoder(marked, { fatal: !marked }).decode(bytes);
  } catch {
    text = legacyDecoder(bytes).decode(bytes);
  }
  return text
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)))
    .replaceAll('\ufeff', '');
}

/** Servers often answer a wrong path with their home page and status 200. */
export function isHtml(text: string): boolean {
  return (
    /^\s*</.test(text) &&
    /<(!doctype html|html|head|body|title|script|h1|div|p)[\s>]/i.test(text.slice(0, 2000))
  );
}

export function lineAt(text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n');
  return `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}
