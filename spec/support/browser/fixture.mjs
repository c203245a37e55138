import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { entries, root } from '../project.mjs';
import { problemWatcher } from './problems.mjs';
import { serve } from './server.mjs';

/**
 * Bundles a module (a path from the root, or a file URL) for the browser, with `formkeel` taken
 * from lib/. Resolves to `{ js, css }`. Other `options` go to esbuild.
 */
export async function bundle(entry, { react = 19, mode = 'development', alias, ...options } = {}) {
  const react18 = { react: 'react-18', 'react-dom': 'react-dom-18' };
  const { outputFiles } = await build({
    entryPoints: [entry instanceof URL ? fileURLToPath(entry) : entry],
    absWorkingDir: root,
    outdir: 'bundle',
    write: false,
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    alias: { ...entries, ...(react === 18 && react18), ...alias },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    logLevel: 'silent',
    ...options,
  });
  const text = (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  return { js: text('.js'), css: text('.css') };
}

/** A page that runs `/fixture.js`, and whose `#root` holds `html`. `head` is added to its head. */
export function fixturePage(html = '', head = '') {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <title>Fixture</title>
    ${problemWatcher}
    <link rel="stylesheet" href="/fixture.css" />
    <script type="module" src="/fixture.js"></script>
    ${head}
  </head>
  <body><main id="root">${html}</main></body>
</html>`;
}

/**
 * Serves a page that runs `entry`, and resolves to `{ url, close }`. The page has a `#root` that
 * holds `html`, and loads the bundle from `/fixture.js`. `routes` and `headers` are as for `serve`.
 */
export async function serveFixture(entry, { html = '', routes, headers, ...options } = {}) {
  const { js, css } = await bundle(entry, options);
  return serve({
    headers,
    routes: { '/': fixturePage(html), '/fixture.js': js, '/fixture.css': css, ...routes },
  });
}
