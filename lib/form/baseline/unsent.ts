/** An edit that a save left out, as its field was switched off, is unsaved once it is on again. */
import { differs } from '../../values/equality.js';
import { markChanged, orAbsent, readValue, walk } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { isDirty, isEdited, setEdited } from './dirtiness.js';
import { baselineOf, setSnapshots } from './snapshots.js';
import type { Unsent } from './state.js';

/** What the server holds for a node, if that is not what counts as saved. */
function unsentAt(node: FieldNode): Unsent | undefined {
  const unsent = node.store.baseline.unsent.get(node);
  return unsent && !differs(unsent.shown, baselineOf(node)) ? unsent : undefined;
}

/** Those of the switched-off `nodes` that have edits, as a save begins. */
export function findUnsent(nodes: Iterable<FieldNode>): Map<FieldNode, Unsent> {
  const found = new Map<FieldNode, Unsent>();
  for (const node of nodes) {
    const earlier = unsentAt(node);
    const stored = earlier ? earlier.stored : baselineOf(node);
    if (earlier || isDirty(node)) found.set(node, { stored, shown: readValue(node) });
  }
  return found;
}

/** Call it when a node is switched on or off. */
export function followSwitch(node: FieldNode, isOn: boolean): void {
  const unsent = node.store.baseline.unsent.get(node);
  if (!unsent) return;
  const [was, next] = isOn ? [unsent.shown, unsent.stored] : [unsent.stored, unsent.shown];
  if (differs(baselineOf(node), was) || (!isOn && differs(readValue(node), next))) return;
  setSnapshots(node, orAbsent(next), ['baseline']);
  walk(node, (below) => {
    setEdited(below, isOn && (below === node || isEdited(below)));
    markChanged(below);
  });
}
