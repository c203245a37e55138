import { isEqual } from '../../values/equality.js';
import { NONE, queue, queueUpward, setFlag } from '../../kernel/index.js';
import type { Part } from '../../kernel/index.js';
import { allIssuesOf } from './all-issues.js';
import { setExternal } from './external.js';
import { release } from './holds.js';
import { setRevealed, setShown, show } from './showing.js';
import { NOTHING_SHOWN, REVEALED, TOUCHED } from './state.js';
import { isTouched } from './touches.js';

export const errorsPart: Part = {
  initStore(store) {
    store.errors = {
      showing: new Set(),
      holds: new Set(),
      heldBack: new Set(),
      namedByOption: NONE,
      hasNewMessages: false,
      hasNewTouches: false,
    };
  },
  initNode(node) {
    node.external = undefined;
    node.shown = NOTHING_SHOWN;
  },
  steps: { show },
  fieldState: { isTouched, allIssues: allIssuesOf },

  onSettings(node, was, next) {
    const hasNewWording =
      was.label !== next.label ||
      was.showErrorsOn !== next.showErrorsOn ||
      !isEqual(was.errorMessages, next.errorMessages);
    if (!hasNewWording) return false;
    queue('show', node);
    // The message of `match` names the other field.
    node.trackers?.forEach((_, tracker) => queue('show', tracker.node));
    return true;
  },
  onChange(node, cause) {
    // A server may fault a field that then mounts and fills in its default.
    if (node.external && cause !== 'default' && node.store.isStarted) setExternal(node, undefined);
  },
  onFlag(node, flag) {
    if (flag === TOUCHED) node.store.errors.hasNewTouches = true;
    if (flag === TOUCHED || flag === REVEALED) queueUpward('show', node);
  },
  onMove(node) {
    node.store.errors.hasNewTouches = true;
    if (node.shown !== NOTHING_SHOWN) queue('show', node);
  },
  onReset(node) {
    setFlag(node, TOUCHED, false);
    setRevealed(node, false);
    setExternal(node, undefined);
    if (!node.parent) release(node.store);
  },
  onClear: (node) => setExternal(node, undefined),
  onRetire(node) {
    setShown(node, NOTHING_SHOWN);
    node.store.errors.heldBack.delete(node);
  },
  needs: (node) => !!node.external || node.shown !== NOTHING_SHOWN,
  onStop: (store) => release(store),
};
