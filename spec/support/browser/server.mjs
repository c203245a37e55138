import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const contentTypes = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/**
 * Serves on a free loopback port, and resolves to `{ url, close }`.
 *
 * `routes` maps a path to its content or to a `(request, response)` handler. Other paths are read
 * from `folder`. `headers` go on every response.
 */
export async function serve({ folder, routes = {}, headers = {} }) {
  async function respond(request, response) {
    // Parsing the URL resolves any `..`, so a path cannot leave the folder.
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const route = routes[pathname];
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (typeof route === 'function') return route(request, response);

    const file = pathname.endsWith('/') ? `${pathname}index.html` : pathname;
    const body = route ?? (folder && (await readFile(join(folder, file)).catch(() => undefined)));
    // The browser asks for an icon unprompted, and would log a 404 as an error.
    if (body === undefined) return response.writeHead(file === '/favicon.ico' ? 204 : 404).end();
    const type = contentTypes[extname(file) || '.html'] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type }).end(body);
  }

  const server = createServer(respond).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
