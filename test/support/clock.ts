/**
 * Takes over `requestAnimationFrame`, which is the game loop's only clock, so that a test decides when
 * frames come. It needs nothing from outside itself, and so can be sent into a page as text.
 */
export function installClock() {
  const real = { request: window.requestAnimationFrame, cancel: window.cancelAnimationFrame };
  const waiting = new Map<number, FrameRequestCallback>();
  let lastId = 0;
  let now = 0;
  window.requestAnimationFrame = (callback) => {
    waiting.set(++lastId, callback);
    return lastId;
  };
  window.cancelAnimationFrame = (id) => void waiting.delete(id);

  const clock = {
    /** How many callbacks wait for a frame. */
    get pending() {
      return waiting.size;
    },
    frame(ms = 1000 / 60) {
      now += ms;
      for (const [id, callback] of [...waiting]) if (waiting.delete(id)) callback(now);
    },
    /** Lets some time pass at a frame rate, with promises settling between frames. 10 fps is the cheapest. */
    async advance(ms: number, fps = 60) {
      for (let left = Math.round((ms * fps) / 1000); left > 0; left--) {
        clock.frame(1000 / fps);
        await Promise.resolve();
      }
    },
    /** Gives frames until a test holds. Throws after `limitMs` of clock time. */
    async until(done: () => unknown, fps = 10, limitMs = 600_000) {
      for (let passed = 0; !done(); passed += 1000 / fps) {
        if (passed > limitMs) throw new Error(`Not so after ${limitMs} ms of frames: ${done}`);
        // With no frame asked for, something is loading.
        if (waiting.size === 0) await new Promise((resolve) => setTimeout(resolve, 5));
        clock.frame(1000 / fps);
        await Promise.resolve();
      }
    },
    uninstall() {
      window.requestAnimationFrame = real.request;
      window.cancelAnimationFrame = real.cancel;
    },
  };
  return clock;
}

export type Clock = ReturnType<typeof installClock>;
