import type { ReactiveController } from 'lit';

/** How near the viewport a lazy element begins to load. */
const NEAR = '300px';

interface PresenceListener {
  onNear(): void;
  onSight(): void;
  /** The page has been parsed, or its language or the system's motion setting changed. */
  onSurroundings(): void;
  onStorage(event: StorageEvent): void;
  /** The element had moved to another window, which has closed with it inside. */
  onStranded(): void;
}

/** Watches where the element is: in which document, and whether anybody can see it. */
export class Presence implements ReactiveController {
  near = false;
  reducesMotion = false;
  readonly #host: HTMLElement;
  readonly #listener: PresenceListener;
  /** Null until the browser has said. */
  #inViewport: boolean | null = null;
  #revealing = false;
  #stop?: () => void;

  constructor(host: HTMLElement, listener: PresenceListener) {
    this.#host = host;
    this.#listener = listener;
  }

  get inSight(): boolean {
    return this.#host.isConnected && !this.#host.ownerDocument.hidden && this.#inViewport !== false;
  }

  /** The nearest `lang`, through any shadow roots. */
  get language(): string {
    for (const node of this.#hosts()) {
      const marked = node.closest('[lang]');
      if (marked) return marked.getAttribute('lang')!;
    }
    return '';
  }

  /** Scrolls the element into view if need be, and counts it as there while the page catches up. */
  reveal(): void {
    if (this.#inViewport) return;
    this.#inViewport = null;
    this.#host.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    this.#revealing = true;
  }

  hostConnected(): void {
    const page = this.#host.ownerDocument;
    const view = page.defaultView;
    if (!view) return;
    const listener = this.#listener;
    const controller = new view.AbortController();
    const options = { signal: controller.signal };

    const nearby = new view.IntersectionObserver(
      (entries) => {
        this.near = entries.at(-1)!.isIntersecting;
        if (this.near) listener.onNear();
      },
      { rootMargin: NEAR },
    );
    let heard = false;
    const sight = new view.IntersectionObserver((entries) => {
      const { isIntersecting } = entries.at(-1)!;
      // The observer's first word may come while a smooth scroll is still on its way.
      const stale = this.#revealing && !heard && !isIntersecting;
      heard = true;
      this.#revealing = false;
      if (stale) return;
      this.#inViewport = isIntersecting;
      listener.onSight();
    });
    nearby.observe(this.#host);
    sight.observe(this.#host);
    page.addEventListener('visibilitychange', listener.onSight, options);
    view.addEventListener('storage', listener.onStorage, options);
    if (view !== window) view.addEventListener('pagehide', () => this.#checkStrandedSoon(), options);

    const motion = view.matchMedia('(prefers-reduced-motion: reduce)');
    const follow = (): void => {
      this.reducesMotion = motion.matches;
      listener.onSurroundings();
    };
    motion.addEventListener('change', follow, options);
    page.addEventListener('DOMContentLoaded', follow, options);
    const languages = new view.MutationObserver(follow);
    for (const node of this.#hosts()) {
      languages.observe(node.getRootNode(), { subtree: true, attributeFilter: ['lang'] });
    }

    this.#stop = () => {
      controller.abort();
      for (const observer of [nearby, sight, languages]) observer.disconnect();
    };
    follow();
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#stop = undefined;
    this.near = this.#revealing = false;
    this.#inViewport = null;
  }

  /** Not at once, since the page may still fetch the element back. A frame goes sooner than a window. */
  #checkStrandedSoon(): void {
    const check = (): unknown => this.#host.ownerDocument.defaultView ?? this.#listener.onStranded();
    queueMicrotask(check);
    setTimeout(check);
  }

  /** The element, and the host of each shadow root around it. */
  *#hosts(): Generator<Element> {
    for (let node: Element | undefined = this.#host; node; node = (node.getRootNode() as ShadowRoot).host) {
      // A detached link is a root too, and its `host` is a string.
      if (typeof node === 'object') yield node;
      else return;
    }
  }
}
