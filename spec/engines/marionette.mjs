/** A client for Marionette, which is WebDriver as Firefox itself speaks it. Debian has no geckodriver. */
import { once } from 'node:events';
import { connect } from 'node:net';

/** Calls `receive` with each message. One is its length in bytes, a colon, and JSON. */
function readMessages(socket, receive) {
  let unread = Buffer.alloc(0);
  socket.on('data', (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    for (let colon; (colon = unread.indexOf(':')) > 0;) {
      const end = colon + 1 + Number(unread.toString('ascii', 0, colon));
      if (unread.length < end) return;
      receive(JSON.parse(unread.toString('utf8', colon + 1, end)));
      unread = unread.subarray(end);
    }
  });
}

/** Resolves to a function that sends a command, and resolves to its result. */
export async function connectToMarionette(port) {
  const socket = connect({ host: '127.0.0.1', port, noDelay: true });
  const waiting = new Map();
  let lastId = 0;

  const greeted = once(socket, 'data');
  readMessages(socket, (message) => {
    if (!Array.isArray(message)) return;
    const [, id, error, result] = message;
    const { resolve, reject } = waiting.get(id);
    waiting.delete(id);
    if (error) reject(new Error(`${error.error}: ${error.message}`));
    else resolve(result && Object.hasOwn(result, 'value') ? result.value : result);
  });
  await greeted;

  const abandon = (cause) =>
    waiting.forEach(({ reject }) => reject(new Error('Firefox has gone.', { cause })));
  socket.on('error', abandon).on('close', abandon);

  return (command, parameters = {}) =>
    new Promise((resolve, reject) => {
      waiting.set(++lastId, { resolve, reject });
      const json = JSON.stringify([0, lastId, command, parameters]);
      socket.write(`${Buffer.byteLength(json)}:${json}`, (error) => error && abandon(error));
    });
}
