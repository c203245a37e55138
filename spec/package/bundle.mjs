import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** What a typical app imports. It brings every built-in rule and the English messages. */
export const typicalImport = "export { Form, Field, FieldGroup, FieldArray } from 'formkeel';";

/** The most that `typicalImport` may weigh, in bytes, minified and gzipped. */
export const sizeBudget = 63_800;

/**
 * Bundles `source` as an app in `folder` would, leaving React out. Resolves to the code, its
 * gzipped size, and the minified bytes that each module of dist/esm adds.
 */
export async function bundleApp(folder, source, mode = 'production') {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir: folder },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    external: ['react', 'react-dom'],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    // The checkout's `paths` would lead to lib/ rather than to the build.
    tsconfigRaw: {},
    write: false,
    metafile: true,
  });
  const [{ text, contents }] = outputFiles;
  const [{ inputs }] = Object.values(metafile.outputs);
  const modules = Object.entries(inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path, { bytesInOutput }]) => ({
      name: path.split('dist/esm/').at(-1),
      bytes: bytesInOutput,
    }));
  return { code: text, size: gzipSync(contents, { level: 9 }).length, modules };
}
