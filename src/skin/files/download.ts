import { fetchFile, type Download } from './fetch-file.js';
import { SharedWork } from './shared-work.js';

const downloads = new SharedWork<Download>();
const progress = new EventTarget();

/** One download of a file for every element on the page that uses it. */
export async function download(
  url: string,
  user: AbortSignal,
  onProgress?: (share: number) => void,
): Promise<Download> {
  const listener = (event: Event): void => onProgress?.((event as CustomEvent<number>).detail);
  progress.addEventListener(url, listener);
  try {
    return await downloads.use(url, user, (signal) =>
      fetchFile(url, signal, (detail) => progress.dispatchEvent(new CustomEvent(url, { detail }))),
    );
  } finally {
    progress.removeEventListener(url, listener);
  }
}
