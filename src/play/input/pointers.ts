import type { Point } from '../../stage/scene.js';

interface PointerListener {
  onDown(source: string, pointerType: string): void;
  onUp(source: string): void;
}

/** The fingers, pens and mouse that are down on the surface. */
export class Pointers {
  /** Where the one that drags is, as shares of the surface's width and height. */
  readonly position: Point = { x: 0, y: 0 };
  /** In the order they came down. The first drags, and the next takes over when it lifts. */
  readonly #down = new Map<number, Point>();
  #touched = false;

  listen(surface: HTMLElement, listener: PointerListener, signal: AbortSignal): void {
    const track = (event: PointerEvent): void => {
      const { left, top, width, height } = surface.getBoundingClientRect();
      this.#down.set(event.pointerId, {
        x: (event.clientX - left) / width,
        y: (event.clientY - top) / height,
      });
      this.#follow();
    };
    const onDown = (event: PointerEvent): void => {
      if (event.target !== surface || event.button !== 0) return;
      // A pointer that a script made up cannot be captured.
      if (event.isTrusted) surface.setPointerCapture(event.pointerId);
      track(event);
      this.#touched = true;
      listener.onDown(`pointer ${event.pointerId}`, event.pointerType);
    };
    const onUp = (event: PointerEvent): void => {
      if (!this.#down.delete(event.pointerId)) return;
      this.#follow();
      listener.onUp(`pointer ${event.pointerId}`);
    };
    surface.addEventListener('pointerdown', onDown, { signal });
    surface.addEventListener('pointermove', (event) => this.#down.has(event.pointerId) && track(event), {
      signal,
    });
    for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
      surface.addEventListener(type, onUp, { signal });
    }
    // A brush of the trackpad would scroll the game out of sight. With Control held, the wheel zooms.
    surface.addEventListener('wheel', (event) => event.ctrlKey || event.preventDefault(), {
      signal,
      passive: false,
    });
    // A long press is a long jump, not a wish for a menu.
    surface.addEventListener('contextmenu', (event) => this.#down.size > 0 && event.preventDefault(), {
      signal,
    });
    signal.addEventListener('abort', () => {
      this.#down.clear();
      this.#touched = false;
    });
  }

  /** Whether one is down, or has been since the last call. */
  takeDrag(): boolean {
    const dragging = this.#touched || this.#down.size > 0;
    this.#touched = false;
    return dragging;
  }

  #follow(): void {
    const [first] = this.#down.values();
    Object.assign(this.position, first);
  }
}
