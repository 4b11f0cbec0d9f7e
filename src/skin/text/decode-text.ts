import { enforce } from '../limits.js';

function markedEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0)) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(head)?.[1];
  try {
    return label && new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** A stray byte does not make a file legacy text: most of its letters beyond ASCII must be invalid. */
function isUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\ufffd')) return true;
  let balance = 0;
  for (const letter of text) balance += letter === '\ufffd' ? -1 : Number(letter > '\x7f');
  return balance >= 0;
}

/** Whether the file is in a code page that it does not name, so that `decodeText` assumes the Western one. */
export function isUnmarkedLegacyText(bytes: Uint8Array): boolean {
  enforce('textBytes', bytes.length);
  return !markedEncoding(bytes) && !declaredEncoding(bytes) && !isUtf8(bytes);
}

/** A file's text however it was saved, with `\n` for line ends and no byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  enforce('textBytes', bytes.length);
  const encoding =
    markedEncoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : (declaredEncoding(bytes) ?? 'windows-1252'));
  const text = new TextDecoder(encoding).decode(bytes);
  return text.replace(/\r{0,2}\n|\r/g, '\n').replaceAll('\ufeff', '');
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
