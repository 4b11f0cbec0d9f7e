import { CodeBox } from './code-box.js';
import { find } from './find.js';

async function fetchSource(address: string): Promise<string> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.text();
}

/** Lets each example's card show the file that the example is. */
export function offerSources(): void {
  const dialog = find<HTMLDialogElement>('#source');
  const box = new CodeBox(dialog);
  for (const button of document.querySelectorAll<HTMLElement>('.example button')) {
    const address = find('a', button.closest('.example')!).getAttribute('href')!;
    button.addEventListener('click', async () => {
      try {
        box.show(await fetchSource(address));
      } catch (error) {
        box.withhold(`${address} could not be loaded. ${(error as Error).message}`);
      }
      find('h2', dialog).textContent = address;
      dialog.showModal();
      find('pre', dialog).scrollTo(0, 0);
    });
  }
}
