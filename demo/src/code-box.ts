import { find } from './find.js';

/** Just enough of HTML and JSX to colour them. Each group is a class. */
const TOKENS =
  /(?<comment><!--[^]*?-->|(?<=^ *)\/\/.*|\/\*[^]*?\*\/)|(?<string>"(?:\\.|[^"\n])*"|(?<!\w)'[^'\n]*')|(?<tag><\/?[a-z][\w-]*)/gim;

function colored(code: string): (Node | string)[] {
  const pieces: (Node | string)[] = [];
  let end = 0;
  for (const { 0: text, index, groups } of code.matchAll(TOKENS)) {
    const token = document.createElement('span');
    token.className = Object.keys(groups!).find((kind) => groups![kind])!;
    token.textContent = text;
    pieces.push(code.slice(end, index), token);
    end = index + text.length;
  }
  return [...pieces, code.slice(end)];
}

/** Shows code as text, with a button that copies it. */
export class CodeBox {
  readonly #code: HTMLElement;
  readonly #button: HTMLButtonElement;
  readonly #status: HTMLElement;

  constructor(box: HTMLElement) {
    this.#code = find('pre code', box);
    this.#button = find<HTMLButtonElement>('.copy', box);
    this.#status = find('[role=status]', box);
    this.#button.addEventListener('click', () => void this.#copy());
  }

  show(code: string): void {
    this.#code.replaceChildren(...colored(code));
    this.#button.disabled = false;
    this.#status.textContent = '';
  }

  /** Says why there is no code. */
  withhold(reason: string): void {
    this.#code.textContent = reason;
    this.#button.disabled = true;
    this.#status.textContent = '';
  }

  async #copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.#code.textContent);
      this.#status.textContent = 'Copied.';
    } catch {
      // Plain http has no clipboard, and a browser may refuse it.
      getSelection()?.selectAllChildren(this.#code);
      this.#status.textContent = 'Selected. Now use your browser’s Copy.';
    }
  }
}
