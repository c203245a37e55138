import Module, { register } from 'node:module';
import { redirectReact } from './react-version.mjs';

register('./hooks.mjs', import.meta.url);

// The hooks see only `import`; React DOM and Testing Library `require` React.
const resolveFilename = Module._resolveFilename;
Module._resolveFilename = (request, ...rest) =>
  resolveFilename.call(Module, redirectReact(request), ...rest);

// `require` goes round the hooks, and would take `formkeel` from a stale dist/. Mocha tries it first
// where Node can require ES modules, and then reports its error in place of the real one.
Object.defineProperty(process.features, 'require_module', { value: false });
for (const extension of ['.ts', '.tsx']) {
  Module._extensions[extension] = (_module, file) => {
    throw Object.assign(new Error(`Load ${file} with import.`), { code: 'ERR_REQUIRE_ESM' });
  };
}
