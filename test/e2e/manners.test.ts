import assert from 'node:assert/strict';
import { test } from 'node:test';
import { clickPart, GAMES, MODULE, useGuestPages, waitFor, waitForState } from '../support/guest.js';

const host = useGuestPages(undefined, ['--disable-smooth-scrolling']);

/** Keeps count of the timers, frame requests and audio contexts that the page has going. */
function spy() {
  const waiting = new Set();
  const audio = [];
  for (const [start, cancel] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
    ['requestIdleCallback', 'cancelIdleCallback'],
  ]) {
    const [realStart, realCancel] = [window[start], window[cancel]];
    window[start] = (callback, ...rest) => {
      const id = realStart(
        (...args) => {
          if (start !== 'setInterval') waiting.delete(start + id);
          callback(...args);
        },
        ...rest,
      );
      waiting.add(start + id);
      return id;
    };
    window[cancel] = (id) => waiting.delete(start + id) && realCancel(id);
  }
  window.AudioContext = class extends AudioContext {
    constructor(...args) {
      super(...args);
      audio.push(this);
    }
  };
  let shift = 0;
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (shift += value))).observe({
    type: 'layout-shift',
  });
  window.spied = () => ({ waiting: [...waiting], audio: audio.map(({ state }) => state), shift });
  window.namesBefore = [];
  window.namesBefore.push(...Object.getOwnPropertyNames(window));
}

const spied = (page) => page.evaluate(() => window.spied());
const fiveSeconds = () => new Promise((resolve) => setTimeout(resolve, 5000));
const TALL = '<p>Before</p><div style="height: 3000px">After</div>';

for (const game of GAMES) {
  test(`the ${game} leaves the page alone, and comes to rest`, async () => {
    const body = `${MODULE}<input autofocus><pixi-${game} time-limit="1" style="width: 320px"></pixi-${game}>${TALL}`;
    const { page } = await host.open(body, { prepare: spy });
    const urls = [];
    page.on('request', (request) => urls.push(request.url()));
    await page.reload();
    await waitForState(page, 'ready');
    await page.hover(`pixi-${game}`);
    await page.keyboard.type('wasd mp');
    assert.deepEqual(
      await page.evaluate(() => [document.activeElement.value, document.querySelector('[state]').state]),
      ['wasd mp', 'ready'],
    );
    assert.deepEqual((await spied(page)).audio, []);

    await clickPart(page, 'play-button');
    await waitFor(page, () => window.spied().audio.length === 1);
    await waitForState(page, 'over');
    await fiveSeconds();
    const { waiting, audio } = await spied(page);
    assert.deepEqual({ waiting, audio }, { waiting: [], audio: ['suspended'] });

    const traces = await page.evaluate(() => ({
      globals: Object.getOwnPropertyNames(window).filter(
        (name) => !window.namesBefore.includes(name) && !/puppeteer|__aria/.test(name),
      ),
      cookie: document.cookie,
      foreignKeys: Object.keys(localStorage).filter((key) => !document.querySelector(key)),
      bodyChildren: document.body.childElementCount,
      sheets: document.styleSheets.length + document.adoptedStyleSheets.length,
    }));
    assert.deepEqual(traces, { globals: [], cookie: '', foreignKeys: [], bodyChildren: 4, sheets: 0 });
    assert.deepEqual(
      urls.filter((url) => !new RegExp(`^${host.site.origin}/(embed/|favicon|$)`).test(url)),
      [],
    );
  });
}

test('nothing shifts from the definition of the tag to the end of loading', async () => {
  const body = `<script type="module" blocking="render" src="/embed/pixi-arcade.js"></script><pixi-runner loading="interaction"></pixi-runner>${TALL}`;
  const { page } = await host.open(body, { prepare: spy });
  const top = () => page.$eval('p', (text) => text.offsetTop);
  const before = await top();
  await page.$eval('pixi-runner', (game) => game.load());
  await page.screenshot();
  assert.deepEqual([await top(), (await spied(page)).shift], [before, 0]);
});

test('a demo that leaves the viewport comes to rest, and goes on when it is back', async () => {
  const { page } = await host.open(`${MODULE}<pixi-runner demo style="width: 320px"></pixi-runner>${TALL}`, {
    prepare: spy,
  });
  await waitForState(page, 'demo');
  await page.evaluate(() => scrollTo(0, 2000));
  await fiveSeconds();
  const { waiting, audio } = await spied(page);
  assert.deepEqual({ waiting, audio }, { waiting: [], audio: [] });
  const score = await page.$eval('pixi-runner', (game) => game.score);
  await page.evaluate(() => scrollTo(0, 0));
  await waitFor(page, (before) => document.querySelector('pixi-runner').score > before, score);
});

test('a lazy element far down the page fetches no engine until it is near', async () => {
  const { page } = await host.open(`${MODULE}${TALL}<pixi-runner></pixi-runner>`);
  await page.screenshot();
  assert.equal(await page.$eval('pixi-runner', (game) => game.state), 'idle');
  const early = host.site.requests.length;
  await page.evaluate(() => scrollTo(0, 2200));
  await waitForState(page, 'ready');
  assert.ok(host.site.requests.length > early);
});

test('touch and wheel scroll the page, except during play', async () => {
  const viewport = { width: 400, height: 600, hasTouch: true };
  const { page } = await host.open(`${MODULE}<pixi-shooter style="height: 560px"></pixi-shooter>${TALL}`, {
    viewport,
    clock: true,
  });
  const gestures = {
    async touch() {
      await page.touchscreen.touchStart(60, 400);
      for (const y of [380, 340, 300, 300, 300]) await page.touchscreen.touchMove(60, y);
      await page.touchscreen.touchEnd();
    },
    async mouse() {
      await page.mouse.move(60, 400);
      await page.mouse.wheel({ deltaY: 100 });
    },
  };
  const scrollsBy = async (device) => {
    await page.evaluate(() => scrollTo(0, 0));
    await page.screenshot();
    await gestures[device]();
    // The page scrolls on another thread; a screenshot waits for it.
    for (let frame = 0; frame < 3; frame++) await page.screenshot();
    return page.evaluate(() => scrollY > 0);
  };
  await waitForState(page, 'ready');
  assert.deepEqual([await scrollsBy('touch'), await scrollsBy('mouse')], [true, true]);
  await page.$eval('pixi-shooter', (game) => game.start());
  assert.deepEqual([await scrollsBy('touch'), await scrollsBy('mouse')], [false, false]);
  await page.$eval('pixi-shooter', (game) => game.pause());
  assert.deepEqual([await scrollsBy('touch'), await scrollsBy('mouse')], [true, true]);
});
