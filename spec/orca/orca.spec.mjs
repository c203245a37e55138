import { serveFixture } from '../support/browser.mjs';
import { startDesktop } from './desktop.mjs';
import { journeys } from './journeys.mjs';
import { BROWSERS, startListener } from './listener.mjs';

let desktop;
let server;

before(async () => {
  server = await serveFixture(new URL('./fixtures/pages.tsx', import.meta.url));
  desktop = await startDesktop();
});

after(() => Promise.all([desktop?.stop(), server?.close()]));

for (const browser of process.env.ORCA_BROWSER ? [process.env.ORCA_BROWSER] : BROWSERS) {
  describe(`Orca in ${browser}`, () => {
    const transcript = [];
    let listener;

    before(async () => {
      listener = await startListener(browser, desktop, (line) => transcript.push(line));
    });

    afterEach(() => {
      for (const line of transcript.splice(0)) console.log(`          ${line}`);
    });

    after(() => listener?.close());

    for (const [page, journeysOfPage] of Object.entries(journeys)) {
      describe(page, () => {
        for (const [title, journey] of Object.entries(journeysOfPage)) {
          it(title, async () => {
            await listener.open(`${server.url}/?${page}`);
            await journey(listener);
          });
        }
      });
    }
  });
}
