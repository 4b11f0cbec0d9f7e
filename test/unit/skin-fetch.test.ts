import assert from 'node:assert/strict';
import { it } from 'node:test';
import { fetchFile } from '../../src/skin/files/fetch-file.js';

/** Fetches from a stand-in server that gives these answers in turn, on a clock that the test drives. */
async function fetchWith(test, ...answers) {
  test.mock.timers.enable({ apis: ['setTimeout', 'Date'] });
  let tries = 0;
  test.mock.method(globalThis, 'fetch', async (_url, { signal }) =>
    answers[Math.min(tries++, answers.length - 1)](signal),
  );
  let result;
  fetchFile('http://localhost/a', new AbortController().signal, () => undefined).then(
    ({ bytes }) => (result = String(Buffer.from(bytes))),
    (error) => (result = error.message),
  );
  for (let ticks = 0; result === undefined && ticks < 1000; ticks++) {
    await new Promise((resolve) => setImmediate(resolve));
    test.mock.timers.tick(100);
  }
  return [tries, result];
}

const status = (code) => () => new Response('body', { status: code });
const silence = (signal) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
const stream = (pull) => (signal) =>
  new Response(
    new ReadableStream({
      start: (body) => signal.addEventListener('abort', () => body.error(signal.reason)),
      pull,
    }),
  );

it('tries again while the server is busy', async (test) =>
  assert.deepEqual(await fetchWith(test, status(503), status(429), status(200)), [3, 'body']));

it('gives up after three tries', async (test) =>
  assert.deepEqual(await fetchWith(test, status(500)), [3, 'the server answered 500']));

it('asks once for a file that is not there', async (test) =>
  assert.deepEqual(await fetchWith(test, status(404)), [1, 'the server answered 404']));

it('times out on a silent server, twice', async (test) =>
  assert.deepEqual(await fetchWith(test, silence), [2, 'timed out: the server sent nothing for 8 seconds']));

it('starts again when a body stalls', async (test) =>
  assert.deepEqual(
    await fetchWith(
      test,
      stream(() => undefined),
      status(200),
    ),
    [2, 'body'],
  ));

it('lets a slow body finish', async (test) => {
  let left = 5;
  const drip = async (body) => {
    await new Promise((resolve) => setTimeout(resolve, 5000));
    if (left--) body.enqueue(Buffer.from('a'));
    else body.close();
  };
  assert.deepEqual(await fetchWith(test, stream(drip)), [1, 'aaaaa']);
});

it('refuses a huge file by its header', async (test) => {
  const huge = () => new Response('a', { headers: { 'content-length': '900000000' } });
  assert.deepEqual(await fetchWith(test, huge), [
    1,
    '900000000 is over the limit of 32000000 bytes in a file',
  ]);
});

it('stops a body that never ends', async (test) => {
  const endless = stream((body) => body.enqueue(new Uint8Array(1_000_000)));
  assert.deepEqual(await fetchWith(test, endless), [
    1,
    '33000000 is over the limit of 32000000 bytes in a file',
  ]);
});
