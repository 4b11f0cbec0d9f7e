import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join, sep } from 'node:path';

/** What Chromium's protocol can do and the stock commands cannot: real touches, pens and pixel ratios. */
export function devtoolsPlugin() {
  const connections = new WeakMap();
  return {
    name: 'devtools',
    async executeCommand({ command, payload, session }) {
      if (command !== 'devtools') return undefined;
      const page = session.browser.getPage(session.id);
      if (!connections.has(page)) connections.set(page, await page.createCDPSession());
      return (await connections.get(page).send(payload.method, payload.params)) ?? true;
    },
  };
}

/** Serves a folder under a path. The path itself answers with a list of the files. */
export function serveFolder(prefix, folder) {
  return (context, next) => {
    if (!context.path.startsWith(prefix)) return next();
    const file = join(folder, decodeURIComponent(context.path.slice(prefix.length)));
    if (context.path === prefix) {
      const names = readdirSync(folder, { recursive: true }).filter((name) => extname(name));
      context.body = names.map((name) => name.replaceAll(sep, '/'));
    } else if (existsSync(file)) {
      context.type = extname(file);
      context.body = readFileSync(file);
    } else {
      context.status = 404;
      context.body = 'Not found';
    }
  };
}
