import { EventEmitter, once } from 'node:events';
import { json } from 'node:stream/consumers';
import { fixturePage, serve } from '../../support/browser.mjs';
import { validator } from '../shared/contact.js';

export const TAKEN = 'taken@example.com';

/**
 * Serves an app and its API. The API is as slow as a spec wants: a save waits until the spec answers
 * it, and so does a read after `holdNextRead`. It stores addresses in lower case, and refuses `TAKEN`.
 */
export async function serveApp(script) {
  const contacts = {
    1: { id: 1, name: 'Ada', email: 'ada@example.com' },
    2: { id: 2, name: 'Grace', email: 'grace@example.com' },
  };
  const saves = [];
  const arrivals = new EventEmitter();

  async function store(id, sent) {
    const { valid, values, errors } = await validator.validate(sent);
    if (!valid) return [422, { errors }];
    if (values.email === TAKEN) return [422, { errors: { email: 'That address is taken.' } }];
    contacts[id] = { id, name: values.name, email: values.email.toLowerCase() };
    return [200, { contact: contacts[id] }];
  }

  async function api(request, response) {
    const id = Number(new URL(request.url, 'http://127.0.0.1').searchParams.get('id'));
    const send = (status, body) => void response.writeHead(status).end(JSON.stringify(body));
    if (request.method === 'GET') {
      // A slow reply holds the record as it was when the request came.
      const contact = contacts[id];
      const answer = () => send(200, contact);
      if (!arrivals.emit('read', { answer })) answer();
      return;
    }
    const sent = await json(request);
    saves.push({
      id,
      sent,
      answer: async () => send(...(await store(id, sent))),
      fail: () => send(503, {}),
    });
    arrivals.emit('save');
  }

  const page = fixturePage();
  const pages = { '/': page, '/contacts/1': page, '/contacts/2': page };
  const routes = { ...pages, '/fixture.js': script, '/fixture.css': '', '/api/contact': api };
  return {
    ...(await serve({ routes })),
    contacts,
    async nextSave() {
      if (saves.length === 0) await once(arrivals, 'save');
      return saves.shift();
    },
    holdNextRead: () => once(arrivals, 'read').then(([read]) => read),
  };
}
