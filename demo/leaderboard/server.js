import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { Board } from './board.js';

const MAX_BODY_BYTES = 32_000;
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.svg': 'image/svg+xml' };
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
  "require-trusted-types-for 'script'";

/** Everything that is served is listed at the start, so no request can name another file. */
const files = new Map();
function addFolder(prefix, folder) {
  for (const name of readdirSync(folder)) {
    const type = TYPES[extname(name)];
    if (type) files.set(prefix + name, { type, body: readFileSync(new URL(name, folder)) });
  }
}
addFolder('/', new URL('public/', import.meta.url));
addFolder('/embed/', new URL('../../dist/embed/', import.meta.url));
files.set('/', files.get('/index.html'));

const board = new Board();

const json = (status, value) => ({ status, type: 'application/json', body: JSON.stringify(value) });
const refuse = (status, code, message) => json(status, { ok: false, code, message });

async function postScore(request) {
  const chunks = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BODY_BYTES) return refuse(413, 'too-large', `Send at most ${MAX_BODY_BYTES} bytes.`);
  let run;
  try {
    run = JSON.parse(new TextDecoder().decode(Buffer.concat(chunks)));
  } catch {
    return refuse(400, 'bad-json', 'Send JSON with name, seed, score and replay.');
  }
  const result = board.submit(run ?? {});
  return json(result.ok ? 201 : 422, result);
}

async function answer(request) {
  const [path] = request.url.split('?');
  const route = `${request.method} ${path}`;
  if (route === 'POST /seeds') return json(201, { seed: board.issueSeed() });
  if (route === 'POST /scores') return postScore(request);
  if (route === 'GET /scores') return json(200, board.top);
  if (request.method === 'GET' && files.has(path)) return { status: 200, ...files.get(path) };
  return refuse(404, 'not-found', 'There is nothing here.');
}

const server = createServer({ requestTimeout: 10_000 }, async (request, response) => {
  const { status, type, body } = await answer(request).catch((error) => {
    if (request.complete) console.error(error);
    return refuse(500, 'failed', 'The request could not be handled.');
  });
  response.writeHead(status, {
    'content-type': `${type}; charset=utf-8`,
    'content-security-policy': POLICY,
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
  });
  response.end(body);
});

server.on('error', (error) => {
  console.error(`The leaderboard cannot start: ${error.message}. Set PORT to choose another port.`);
  process.exitCode = 1;
});
server.listen(Number(process.env.PORT ?? 8787), '127.0.0.1', () => {
  console.log(`The leaderboard is at http://127.0.0.1:${server.address().port}/`);
});
