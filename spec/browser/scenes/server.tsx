import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { renderToPipeableStream } from 'react-dom/server';
import * as scenes from './index.js';

export function renderScene(name, props) {
  const Scene = scenes[name];
  return new Promise((resolve, reject) => {
    const { pipe } = renderToPipeableStream(<Scene {...props} />, {
      onAllReady: () => resolve(text(pipe(new PassThrough()))),
      onError: reject,
    });
  });
}
