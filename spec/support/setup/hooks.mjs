// Runs around every spec: a clean DOM, real time, and nothing unexpected on the console.
import { restoreClock } from '../clock.js';
import { stopWatchingConsole, watchConsole } from '../console.js';

const dom = process.env.SPEC_DOM ? await import('./dom.mjs') : undefined;

export const mochaHooks = {
  beforeEach() {
    watchConsole();
    dom?.prepareDom();
  },

  afterEach() {
    dom?.clearDom();
    restoreClock();
    const unexpected = stopWatchingConsole();
    // Throwing from a root hook would end the whole run; this fails the one spec.
    if (unexpected.length > 0) {
      this.test.error(new Error(`Unexpected console output:\n${unexpected.join('\n')}`));
    }
  },
};
