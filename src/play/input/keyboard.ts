import type { Action } from '../../rules/input.js';
import type { HeldActions } from './held-actions.js';

/** Keys count only while `surface` itself has focus, so that they still work the buttons over it. */
export function listenToKeys(
  surface: HTMLElement,
  keys: Readonly<Record<string, Action>>,
  held: HeldActions,
  onUse: () => void,
  signal: AbortSignal,
): void {
  const releaseKeys = (): void => held.releaseAll('key ');
  const onKeyDown = (event: KeyboardEvent): void => {
    // macOS sends no keyup while Command is down.
    if (event.metaKey) releaseKeys();
    if (event.target !== surface || event.ctrlKey || event.altKey || event.metaKey) return;
    if (!Object.hasOwn(keys, event.code)) return;
    event.preventDefault();
    // The key that started the run is still down, and should not make the hero jump.
    if (event.repeat && keys[event.code] === 'jump') return;
    held.press(`key ${event.code}`, keys[event.code]);
    onUse();
  };
  surface.addEventListener('keydown', onKeyDown, { signal });
  surface.addEventListener('keyup', (event) => held.release(`key ${event.code}`), { signal });
  surface.addEventListener('blur', releaseKeys, { signal });
}
