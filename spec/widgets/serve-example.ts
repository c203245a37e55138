import { join } from 'node:path';
import { serveFixture } from '../support/browser.mjs';
import { root } from '../support/project.mjs';

/** Where an app that uses shadcn/ui has its components. */
const appComponents = {
  name: 'app-components',
  setup({ onResolve }) {
    onResolve({ filter: /^@\/components\// }, ({ path }) => ({
      path: join(
        root,
        path.includes('/ui/') ? 'stories/ui-kits/shadcn-ui.tsx' : 'registry/form-fields.tsx',
      ),
    }));
  },
};

/** Serves the default export of `file`, a path from the root, as an app under StrictMode. */
export function serveExample(file, react) {
  const contents = `
    import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    import Example from './${file}';
    createRoot(document.getElementById('root')).render(<StrictMode><Example /></StrictMode>);`;
  return serveFixture('', {
    react,
    entryPoints: [],
    plugins: [appComponents],
    stdin: { contents, loader: 'tsx', resolveDir: root },
    nodePaths: [join(import.meta.dirname, 'node_modules')],
    // The `paths` of stories/ui-kits/tsconfig.json would bypass the kits' `exports`.
    tsconfig: join(root, 'tsconfig.json'),
  });
}

/** Presses the submit button, and resolves to what the example's `onSubmit` logs. */
export async function submitted(page) {
  const [message] = await Promise.all([
    page.waitForEvent('console', (entry) => entry.type() === 'log'),
    submit(page),
  ]);
  return message.args()[0].jsonValue();
}

export function submit(page) {
  return page.locator('button:is([type=submit], :not([type]))').click();
}

/** Waits until `test`, which runs in the page, holds for the element. */
export async function until(locator, test, expectation) {
  const element = await locator.elementHandle();
  await locator
    .page()
    .waitForFunction(test, element)
    .catch((cause) => {
      throw new Error(`Expected that ${expectation}`, { cause });
    });
}
