import { StrictMode, useEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import * as sharedScenes from './index.js';
import { NativeProfile } from './native.js';
import { portable, stage } from './probe.js';

const scenes = { ...sharedScenes, NativeProfile };
let container = document.getElementById('root');
let root;

// Portals go above the form, so that what appears in one moves the form's buttons.
container.insertAdjacentHTML('beforebegin', '<div id="above"></div>');

function Mounted({ name, props, onMount }) {
  const Scene = scenes[name];
  useEffect(onMount, [onMount]);
  return <Scene {...props} />;
}

/** Resolves once what `start` was given is on screen. */
function mount(name, props, start) {
  return new Promise((onMount) => {
    start(
      <StrictMode>
        <Mounted {...{ name, props, onMount }} />
      </StrictMode>,
    );
  });
}

window.stage = Object.assign(stage, {
  render: (name, props) =>
    mount(name, props, (scene) => (root = createRoot(container)).render(scene)),
  insert(html) {
    container.innerHTML = html;
    // The scripts that React puts in its HTML run only if they are made anew.
    for (const script of container.querySelectorAll('script')) {
      script.replaceWith(Object.assign(document.createElement('script'), { text: script.text }));
    }
  },
  hydrate: (name, props) => mount(name, props, (scene) => (root = hydrateRoot(container, scene))),
  flushSync,
  valueAt: (path) => portable(path ? stage.form.getValue(path) : stage.form.getFieldsValue()),
  clear() {
    // React holds back every transition for as long as one action has not ended.
    for (const answer of stage.requests) answer();
    root?.unmount();
    root = undefined;
    // React never takes its listeners off a container, and they would hear the next scene early.
    container.replaceWith((container = container.cloneNode()));
    Object.assign(stage, { form: undefined, log: {}, requests: [] });
  },
});
