export { findViolations } from './browser/axe.mjs';
export { launchBrowser } from './browser/chromium.mjs';
export { bundle, serveFixture } from './browser/fixture.mjs';
export { nextFrame, watchedPage } from './browser/page.mjs';
export { serve } from './browser/server.mjs';
export { browserSession } from './browser/session.mjs';
