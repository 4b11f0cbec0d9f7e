import type { CabinetParts } from '../cabinet-parts.js';
import { toggleMute } from './tools.js';

/** The last screen ignores the game's keys and taps for this long, so that a late press does not skip it. */
const GUARD_MS = 500;

/** The keys, taps and gamepad buttons that move between screens. */
export class Shortcuts {
  readonly #parts: CabinetParts;
  readonly #closeSettings: () => void;
  #guardedUntil = 0;
  #wasOver = false;
  /** A button may answer Space or a tap only if the press began on its own screen. */
  #spaceCounts = false;
  #tapCounts = false;

  constructor(parts: CabinetParts, closeSettings: () => void) {
    this.#parts = parts;
    this.#closeSettings = closeSettings;
    const root = parts.host.shadowRoot!;
    root.addEventListener('keydown', (event) => this.#onKeyDown(event as KeyboardEvent));
    root.addEventListener('keyup', (event) => {
      if ((event as KeyboardEvent).code === 'Space' && !this.#spaceCounts && this.#isOurs(event))
        event.preventDefault();
    });
    parts.surface.addEventListener('pointerdown', () => (this.#tapCounts = this.#mayStart));
    parts.surface.addEventListener('click', () => {
      if (this.#tapCounts && this.#mayStart && parts.director.state !== 'loading') parts.play();
    });
  }

  followState(): void {
    const over = this.#parts.director.state === 'over';
    if (over !== this.#wasOver) this.#guardedUntil = over ? performance.now() + GUARD_MS : 0;
    this.#wasOver = over;
    if (this.#parts.screen !== 'start') this.#spaceCounts = this.#tapCounts = false;
  }

  onGamepad(button: 'start' | 'primary'): void {
    const { director, screen } = this.#parts;
    if (screen === 'settings') this.#closeSettings();
    else if (screen === 'pause') director.resume();
    else if (screen === 'replay') director.settle(true);
    else if (screen === 'play' && button === 'start') director.pause();
    else if (this.#mayStart) this.#parts.play();
  }

  get #offersPlay(): boolean {
    return this.#parts.screen === 'start' || this.#parts.screen === 'over';
  }

  get #mayStart(): boolean {
    return this.#offersPlay && performance.now() >= this.#guardedUntil;
  }

  /** Keys typed into slotted content, such as a form on the last screen, are the page's. */
  #isOurs(event: Event): boolean {
    return (event.target as Node).getRootNode() === this.#parts.host.shadowRoot;
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (!this.#isOurs(event) || event.ctrlKey || event.metaKey || event.altKey) return;
    const { session } = this.#parts.director;
    const handled = session?.usesKey(event.code)
      ? this.#onGameKey(event)
      : session && this.#onOtherKey(event);
    if (handled) event.preventDefault();
    if (event.code === 'Space' && !event.repeat) this.#spaceCounts = !handled;
  }

  #onGameKey(event: KeyboardEvent): boolean {
    const { screen, surface } = this.#parts;
    const target = event.target as Element;
    const starts = target === surface || target.part.contains('play-button');
    if (event.code === 'Space' && !starts) return event.repeat;
    if (screen === 'play' && target !== surface) {
      surface.focus({ preventScroll: true });
      surface.dispatchEvent(new KeyboardEvent('keydown', { code: event.code, key: event.key }));
      return true;
    }
    if (!event.repeat && this.#mayStart) this.#parts.play();
    return this.#offersPlay || (screen === 'pause' && event.repeat);
  }

  #onOtherKey(event: KeyboardEvent): boolean {
    const { director, host, screen } = this.#parts;
    const is = (letter: string): boolean =>
      event.key.toUpperCase() === letter || event.code === `Key${letter}`;
    const escape = event.key === 'Escape';
    const paused = screen === 'pause' || (director.inShow && director.held);
    let act: (() => void) | undefined;

    if (is('M')) act = () => toggleMute(this.#parts);
    else if (screen === 'settings') act = escape ? this.#closeSettings : undefined;
    else if (escape && screen === 'replay') act = () => director.settle(true);
    // A second Escape is left to close a dialog around the game.
    else if (escape && screen !== 'play' && host.closest('dialog, [role=dialog], [popover]')) return false;
    else if ((escape || is('P')) && paused) act = () => director.resume();
    else if ((escape || is('P')) && (screen === 'play' || director.inShow)) act = () => director.pause();

    if (!event.repeat) act?.();
    return act !== undefined || (event.key === 'Enter' && event.repeat);
  }
}
