// Real input and emulation for tests that run in the browser.
import { executeServerCommand } from '@web/test-runner-commands';

export function devtools(method: string, params: object = {}) {
  return executeServerCommand('devtools', { method, params });
}

interface Finger {
  x: number;
  y: number;
  id?: number;
}

/** `fingers` are all that are down after a start or move, and those that lift in an end (none: all lift). */
export function touch(phase: 'Start' | 'Move' | 'End' | 'Cancel', ...fingers: Finger[]) {
  return devtools('Input.dispatchTouchEvent', { type: `touch${phase}`, touchPoints: fingers });
}

export function centreOf(element: Element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
}

export async function tap(element: Element) {
  await touch('Start', centreOf(element));
  await touch('End');
}
