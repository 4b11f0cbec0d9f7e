import { find } from '../find.js';

/** A picture from the visitor's computer, which only the preview can see, and the address it will have. */
export class PictureField {
  /** For the preview. Empty while there is no picture. */
  localUrl = '';
  readonly #field: HTMLElement;
  readonly #chooser: HTMLInputElement;
  readonly #address: HTMLInputElement;
  readonly #thumbnail: HTMLImageElement;
  readonly #builtIn: string;
  #suggestion = '';

  constructor(field: HTMLElement, onChange: () => void) {
    this.#field = field;
    this.#chooser = find<HTMLInputElement>('[type=file]', field);
    this.#address = find<HTMLInputElement>('[type=text]', field);
    this.#thumbnail = find<HTMLImageElement>('img', field);
    this.#builtIn = this.#thumbnail.src;

    this.#chooser.addEventListener('change', async () => {
      const file = this.#chooser.files?.[0];
      // Or choosing the same file again, once it has been mended, would not count as a change.
      this.#chooser.value = '';
      if (file) await this.#choose(file);
      onChange();
    });
    find('.remove', field).addEventListener('click', () => {
      this.#address.value = '';
      this.#use('', '');
      this.#chooser.focus();
      onChange();
    });
  }

  async #choose(file: File): Promise<void> {
    const url = URL.createObjectURL(file);
    try {
      await Object.assign(new Image(), { src: url }).decode();
      this.#use(url, `/images/${encodeURIComponent(file.name)}`);
    } catch {
      URL.revokeObjectURL(url);
      this.#complain(`${file.name} is not a picture that this browser can read. Try a PNG, JPEG or SVG.`);
    }
  }

  #use(url: string, suggestion: string): void {
    URL.revokeObjectURL(this.localUrl);
    this.localUrl = url;
    this.#thumbnail.src = url || this.#builtIn;
    if (['', this.#suggestion].includes(this.#address.value)) this.#address.value = suggestion;
    this.#suggestion = suggestion;
    this.#field.classList.toggle('chosen', Boolean(url));
    this.#complain('');
  }

  #complain(message: string): void {
    find('.file-problem', this.#field).textContent = message;
  }
}
