export { findViolations } from './browser/axe.mjs';
export { can, engine, launchBrowser } from './browser/engine.mjs';
export { bundle, fixturePage, serveFixture } from './browser/fixture.mjs';
export { nextFrame, watchedPage } from './browser/page.mjs';
export { serve } from './browser/server.mjs';
export { browserSession } from './browser/session.mjs';
