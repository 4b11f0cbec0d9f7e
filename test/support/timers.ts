const real = { setTimeout, clearTimeout };

/** Waits in real time, even while the timers are taken over. */
export const sleep = (ms: number) => new Promise((resolve) => real.setTimeout.call(window, resolve, ms));

/** Takes over timeouts that have a delay, so that a test decides when time passes. */
export function installTimers() {
  const waiting = new Map<number, { callback: () => void; due: number }>();
  let lastId = 0;
  let now = 0;
  window.setTimeout = (callback, delay) => {
    if (!delay) return real.setTimeout.call(window, callback);
    waiting.set(--lastId, { callback, due: now + delay });
    return lastId;
  };
  window.clearTimeout = (id) => waiting.delete(id) || real.clearTimeout.call(window, id);

  /** Fires the timeouts that fall due in this time, or all of them, and those that they set. */
  function advance(ms = Infinity) {
    const until = now + ms;
    while (waiting.size > 0) {
      const [[id, { callback, due }]] = [...waiting].sort(([, a], [, b]) => a.due - b.due);
      if (due > until) break;
      waiting.delete(id);
      now = due;
      callback();
    }
    if (until < Infinity) now = until;
  }

  function uninstall() {
    advance();
    Object.assign(window, real);
  }

  return { advance, uninstall };
}
