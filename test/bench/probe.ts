/** Runs in every page before its own scripts. It counts frames and long tasks, and can wind a game on. */
export function installProbe() {
  const request = window.requestAnimationFrame.bind(window);
  const cancel = window.cancelAnimationFrame.bind(window);
  const waiting = new Map();
  const longTasks = [];
  let woundMs = 0;
  let requests = 0;

  window.requestAnimationFrame = (callback) => {
    requests++;
    const id = request((now) => waiting.delete(id) && callback(now + woundMs));
    waiting.set(id, callback);
    return id;
  };
  window.cancelAnimationFrame = (id) => waiting.delete(id) && cancel(id);
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: 'longtask' });

  /** Called in the frame that first shows play. A message is handled once that frame has been painted. */
  window.markFirstFrame = () => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => (window.firstFrameAt = performance.now());
    port2.postMessage(0);
  };

  window.probe = {
    get requests() {
      return requests;
    },
    /** Plays game time as fast as it goes. The frame cap tells the game that such long frames are meant. */
    async wind(game, ms, fps = 1) {
      game.maxFps = fps;
      for (let done = 0; done < ms; done += 1000 / fps) {
        if (done % 1000 === 0) await new Promise((resolve) => setTimeout(resolve));
        woundMs += 1000 / fps;
        for (const [id, callback] of [...waiting])
          if (waiting.delete(id)) callback(performance.now() + woundMs);
      }
      game.maxFps = null;
    },
    async watch(ms) {
      const from = await new Promise(request);
      let frames = 0;
      let now = from;
      for (; now - from < ms; frames++) now = await new Promise(request);
      await new Promise((resolve) => setTimeout(resolve));
      const during = longTasks.filter(({ startTime }) => startTime >= from).map(({ duration }) => duration);
      return {
        frames,
        fps: (frames * 1000) / (now - from),
        longTasks: during.length,
        longestMs: Math.max(0, ...during),
      };
    },
    /** The mean and the most calls of some methods in a frame. */
    async countCalls(prototype, names, frames) {
      const counts = [];
      let calls = 0;
      for (const name of names) {
        const real = prototype[name];
        prototype[name] = function (...args) {
          calls++;
          return real.apply(this, args);
        };
      }
      for (let frame = 0; frame <= frames; frame++) {
        await new Promise(request);
        if (frame > 0) counts.push(calls);
        calls = 0;
      }
      return { mean: counts.reduce((sum, count) => sum + count) / frames, most: Math.max(...counts) };
    },
  };
}
