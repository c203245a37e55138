import Module, { register } from 'node:module';
import { redirectReact } from './react-version.mjs';

register('./hooks.mjs', import.meta.url);

// The hooks see only `import`; React DOM and Testing Library `require` React.
const resolveFilename = Module._resolveFilename;
Module._resolveFilename = (request, ...rest) =>
  resolveFilename.call(Module, redirectReact(request), ...rest);
