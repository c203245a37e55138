import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { startDisplay } from './display.mjs';
import { privateHome, start } from './processes.mjs';
import { until } from './until.mjs';

const capabilities = {
  // WebKit keeps a page in its back-forward cache whatever the page does to stay out of it.
  alwaysMatch: {
    'webkitgtk:browserOptions': { args: ['--automation', '--enable-page-cache=false'] },
  },
};

/** GTK's default, in milliseconds. */
const DOUBLE_CLICK_TIME = 400;

let keyboards = 0;

const endpoints = {
  actions: 'POST /actions',
  back: 'POST /back',
  closeWindow: 'DELETE /window',
  execute: 'POST /execute/sync',
  navigate: 'POST /url',
  newWindow: 'POST /window/new',
  refresh: 'POST /refresh',
  sendKeys: 'POST /element/:id/value',
  switchToWindow: 'POST /window',
};

/** WebKitWebDriver cannot pick a port by itself. */
async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function request(base, endpoint, { id, ...parameters } = {}) {
  const [method, path] = endpoint.replace(':id', id).split(' ');
  const body = method === 'POST' ? JSON.stringify(parameters) : undefined;
  const response = await fetch(base + path, { method, body });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

function send(session, command, parameters) {
  if (command === 'endClicks') {
    // WebKit counts clicks by the clock alone, and no command makes it start again.
    return setTimeout(Math.max(0, parameters.lastPressTime + DOUBLE_CLICK_TIME + 5 - Date.now()));
  }
  if (command === 'repeatKey') {
    // It drops a second press of a key that is down, unless that comes from another keyboard.
    const keyboard = { type: 'key', id: `keyboard ${++keyboards}`, actions: [parameters] };
    return send(session, 'actions', { actions: [keyboard] });
  }
  return request(session, endpoints[command], parameters);
}

/** Starts WebKitGTK on a display of its own. Resolves to a driver, as described in browser.mjs. */
export async function startWebKit({ env: more } = {}) {
  const display = await startDisplay();
  const env = {
    ...privateHome(),
    DISPLAY: display.name,
    // With no graphics card, compositing costs more than all the rest.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    NO_AT_BRIDGE: '1',
    ...more,
  };
  let server;
  const stop = () => Promise.resolve(server?.stop()).then(display.stop);
  try {
    const port = await freePort();
    server = await start('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], { env });
    const origin = `http://127.0.0.1:${port}`;
    const isUp = () => request(origin, 'GET /status').catch(() => server.assertRunning());
    await until(isUp, 'WebKitWebDriver to start');
    const { sessionId } = await request(origin, 'POST /session', { capabilities });
    const session = `${origin}/session/${sessionId}`;
    return {
      firstWindow: await request(session, 'GET /window'),
      send: (command, parameters) => send(session, command, parameters),
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
