import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { browserSession, serve, serveFixture } from '../support/browser.mjs';
import { buildStorybook, showStory } from '../support/browser/storybook.mjs';
import { root } from '../support/project.mjs';

const { folder, entries } = buildStorybook();
// The UI kits are installed in a package of their own, whose specs run those examples.
const stories = entries.filter(
  ({ type, title }) => type === 'story' && !title.startsWith('UI kits'),
);

/** A new app whose App.tsx is `source`. Only packages resolve from it, not the files of stories/. */
function serveAsApp(source) {
  const modules = {
    main: `import { createRoot } from 'react-dom/client';
      import App from 'App';
      createRoot(document.getElementById('root')).render(<App />);`,
    App: source,
  };
  const plugin = {
    name: 'copied-source',
    setup(build) {
      build.onResolve({ filter: /^(main|App)$/ }, ({ path }) => ({ path, namespace: 'app' }));
      build.onLoad({ filter: /./, namespace: 'app' }, ({ path }) => ({
        contents: modules[path],
        loader: 'tsx',
        resolveDir: root,
      }));
    },
  };
  const alias = {
    'react-native': 'react-native-web',
    'formkeel/style.css': join(root, 'style/style.css'),
  };
  return serveFixture('main', { plugins: [plugin], alias });
}

describe('the source shown with a story', () => {
  const browser = browserSession();
  let storybook;
  let app;
  before(async () => (storybook = await serve({ folder })));
  afterEach(async () => (app = void (await app?.close())));
  after(() => storybook.close());

  for (const { id, title, importPath } of stories) {
    it(`runs when copied into a new app: ${title}`, async () => {
      const story = await showStory(await browser.newPage(), storybook.url, id);
      const source = await story.evaluate(
        () => window.__STORYBOOK_PREVIEW__.currentRender.story.parameters.docs.source.code,
      );
      const heading = await story
        .getByRole('main')
        .getByRole('heading', { level: 1 })
        .textContent();
      expect(source).to.equal(readFileSync(join(root, importPath.replace('.stories', '')), 'utf8'));

      app = await serveAsApp(source);
      const page = await browser.open(app.url);
      expect(await page.getByRole('heading', { level: 1 }).textContent()).to.equal(heading);
    });
  }
});
