import { browserSession } from '../support/browser.mjs';
import { serveExample } from './serve-example.js';

/** A `describe` for each React. `define` gets a function that opens the fixture in a new page. */
export function describeFixture(title, fixture, define) {
  describe(title, () => {
    const browser = browserSession();
    for (const react of [19, 18]) {
      describe(`on React ${react}`, () => {
        let server;
        before(
          async () => (server = await serveExample(`spec/widgets/fixtures/${fixture}.tsx`, react)),
        );
        after(() => server.close());
        define(() => browser.open(server.url));
      });
    }
  });
}
