/** An address that can go into a snippet, or why it cannot. */
export interface Reading {
  address: string;
  problem?: string;
}

const ON_A_COMPUTER = /^(file:|[a-z]:\/|~\/|\/Users\/)/i;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
/** A site's name with no `https://` before it, which a browser would take for a folder. */
const BARE_SITE = /^([a-z\d-]+\.)+[a-z]{2,}(:\d+)?\//i;
const BUILT_FILE = /(?<=^|\/)(pixi-arcade(\.classic)?\.js|frame\.html)$/i;

const refuse = (problem: string): Reading => ({ address: '', problem });

/** Takes an address as people paste it. */
export function readAddress(typed: string): Reading {
  // A browser skips control characters, so they could hide a scheme.
  const text = typed
    .replace(/\p{Cc}/gu, '')
    .trim()
    .replaceAll('\\', '/');
  if (ON_A_COMPUTER.test(text)) {
    return refuse('That is a place on your computer. Upload it to your site, and give its address there.');
  }
  if (BARE_SITE.test(text)) return { address: `https://${text}` };
  if (SCHEME.test(text) && !/^https?:\/\/[^/]/i.test(text)) {
    return refuse('Give an address that starts with / or https://.');
  }
  return { address: text };
}

/** The same for the folder of built files. The address of a file in it will do. */
export function readFolder(typed: string): Reading {
  const path = typed
    .replace(/[?#].*/s, '')
    .trim()
    .replace(BUILT_FILE, '');
  if (!typed.trim()) return refuse('Give the address of the folder, such as /pixi-arcade/.');
  return readAddress(/[/\\]$/.test(path) ? path : `${path || '.'}/`);
}
