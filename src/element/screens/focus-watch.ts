import type { CabinetParts } from '../cabinet-parts.js';

/** How long a click outside may take to turn out to be on one of the page's own game controls. */
const CLICK_WAIT_MS = 300;
/** A slow click on the page's own pause button must find the run playing, or it would resume it. */
const BUTTON_WAIT_MS = 1500;
const BUTTONS = 'button, [type=button], [role=button]';
const FIELDS = 'input:not([type=button], [type=image]), textarea, select, [contenteditable]';

/**
 * Pauses a run when the focus leaves. A page's own button takes the focus before it calls `press()`,
 * so when a click takes it the verdict waits for that click, and a press brings the focus back.
 */
export class FocusWatch {
  readonly #parts: CabinetParts;
  #listening: AbortController | null = null;
  #clicking = false;
  #pressed = false;
  #verdict?: ReturnType<typeof setTimeout>;

  constructor(parts: CabinetParts) {
    this.#parts = parts;
    const { host, director } = parts;
    host.addEventListener('focusin', () => director.session?.setFocused(true));
    host.addEventListener('focusout', (event) => {
      const taker = event.relatedTarget as Element | null;
      if (host.contains(taker)) return;
      director.session?.setFocused(false);
      if (director.state !== 'playing') return;
      if (this.#clicking && !taker?.matches(FIELDS)) {
        const wait = taker?.matches(BUTTONS) ? BUTTON_WAIT_MS : CLICK_WAIT_MS;
        this.#verdict ??= setTimeout(this.#decide, this.#pressed ? 0 : wait);
      } else if (taker) {
        director.interrupt();
      } else {
        // The focus may have gone in the middle of a node's removal, when the DOM must not be touched.
        queueMicrotask(() => this.#pauseUnlessFocused());
      }
    });
  }

  notePress(): void {
    this.#pressed = true;
  }

  /** The page is listened to only during play. */
  followState(): void {
    const { host, director } = this.#parts;
    const view = host.ownerDocument.defaultView;
    if (director.state !== 'playing' || !view) {
      this.#listening?.abort();
      this.#listening = null;
      this.#clicking = false;
      this.#dropVerdict();
    } else if (!this.#listening) {
      const { signal } = (this.#listening = new view.AbortController());
      const early = { signal, capture: true, passive: true };
      view.addEventListener('pointerdown', () => (this.#pressed = false), early);
      view.addEventListener('mousedown', () => (this.#clicking = true), early);
      for (const type of ['mouseup', 'keydown'])
        view.addEventListener(type, () => (this.#clicking = false), early);
      view.addEventListener('click', () => this.#verdict && this.#decide(), { signal });
    }
  }

  readonly #decide = (): void => {
    this.#dropVerdict();
    if (this.#pressed) this.#parts.surface.focus({ preventScroll: true });
    else this.#pauseUnlessFocused();
  };

  #dropVerdict(): void {
    clearTimeout(this.#verdict);
    this.#verdict = undefined;
  }

  #pauseUnlessFocused(): void {
    const { host, director } = this.#parts;
    const focused = host.shadowRoot!.activeElement && host.ownerDocument.hasFocus();
    if (!focused) director.interrupt();
  }
}
