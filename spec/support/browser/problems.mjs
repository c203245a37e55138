import { engine } from './engine.mjs';

/** Runs in the page. Keeps its exceptions, errors and warnings until the driver takes them. */
function keepProblems() {
  // In storage, so that they outlast a navigation.
  const key = 'spec-problems';
  window.takeProblems = () => {
    const kept = JSON.parse(sessionStorage.getItem(key) ?? '[]');
    sessionStorage.removeItem(key);
    return kept;
  };
  const keep = (type, ...parts) => {
    const text = parts.map((part) => [String(part), part?.stack ?? []].flat().join('\n')).join(' ');
    sessionStorage.setItem(key, JSON.stringify([...window.takeProblems(), { type, text }]));
  };
  console.error = (...parts) => keep('error', ...parts);
  console.warn = (...parts) => keep('warning', ...parts);
  addEventListener('error', ({ error, message }) => keep('exception', error ?? message));
  addEventListener('unhandledrejection', ({ reason }) => keep('exception', reason));
}

/** Goes first in a page. WebDriver, unlike Playwright, cannot listen to the console. */
export const problemWatcher = engine === 'chromium' ? '' : `<script>(${keepProblems})()</script>`;
