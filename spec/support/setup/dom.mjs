import installJsdom from 'global-jsdom';

installJsdom();

// Node has classes of these names too, but jsdom accepts only its own.
const sharedNames = [
  'AbortController',
  'AbortSignal',
  'Blob',
  'CustomEvent',
  'DOMException',
  'Event',
  'EventTarget',
  'File',
  'FormData',
  'localStorage',
  'navigator',
  'sessionStorage',
  'Storage',
];
for (const name of sharedNames) {
  Object.defineProperty(globalThis, name, {
    value: window[name],
    configurable: true,
    writable: true,
  });
}

// React DOM looks for the hook of Fast Refresh once, as it loads.
if (process.env.NODE_ENV !== 'production') {
  const { default: refresh } = await import('react-refresh/runtime');
  refresh.injectIntoGlobalHook(globalThis);
}

// Testing Library binds to the document as it loads.
const { cleanup, configure } = await import('@testing-library/react');

export function prepareDom() {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  configure({ reactStrictMode: true });
}

export function clearDom() {
  cleanup();
  document.body.replaceChildren();
  window.localStorage.clear();
  window.sessionStorage.clear();
}
