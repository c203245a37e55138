import { expect } from 'chai';
import { captureConsole } from '../../support/console.js';

/** Gives a function that expects just one warning so far, with each of `parts` in it. */
export function watchWarnings(pattern = /^Formkeel/) {
  const messages = captureConsole(pattern);
  return (...parts) => {
    const ours = messages.filter((message) => message.startsWith('Formkeel'));
    expect(ours).to.have.length(1);
    for (const part of parts) expect(ours[0]).to.contain(part);
  };
}
