import { expect } from 'chai';
import { build } from 'esbuild';
import { packedApp } from './apps.mjs';

describe('formkeel/style.css', () => {
  it('reaches the bundle of an app that imports it', async () => {
    const { outputFiles } = await build({
      stdin: { contents: "import 'formkeel/style.css';", resolveDir: packedApp() },
      bundle: true,
      outdir: 'bundle',
      write: false,
    });
    expect(outputFiles.find(({ path }) => path.endsWith('.css')).text).to.contain('[data-field]');
  });
});
