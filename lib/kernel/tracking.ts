/** Tracks what a user's function reads, so that it runs again when that changes, and only then. */
import { isEqual } from '../values/equality.js';
import { queue } from './queues.js';
import type { FieldNode, Tracker } from './state.js';

/** The aspects of a node that can be read. This is a leaf's value, or which group stands there. */
export const VALUE = 1;
/** Which keys a group or list has. */
export const SHAPE = 2;
/** Something else about the function's own node, such as its path. */
export const FACT = 4;

export function track(tracker: Tracker, node: FieldNode, aspect: number): void {
  if (tracker.isClosed) return queue('prune', node);
  const trackers = (node.trackers ??= new Map<Tracker, number>());
  trackers.set(tracker, (trackers.get(tracker) ?? 0) | aspect);
  (tracker.sources ??= new Set()).add(node);
}

/** Reads something about the tracker's own node. Whoever changes that calls `wakeTrackers`. */
export function readFact<Fact>(tracker: Tracker, read: (node: FieldNode) => Fact): Fact {
  const fact = read(tracker.node);
  (tracker.facts ??= new Map()).set(read, fact);
  track(tracker, tracker.node, FACT);
  return fact;
}

/** Queues the functions that read this aspect of `node`. */
export function wakeTrackers(node: FieldNode, aspect: number, isOnlyCode?: boolean): void {
  node.trackers?.forEach((aspects, tracker) => {
    if (!(aspects & aspect)) return;
    // A fact may well be the same as before, which `isStale` finds out.
    if (isOnlyCode) tracker.hasNewCode = true;
    else if (aspect !== FACT) tracker.hasNewValues = true;
    queue(tracker.step, tracker.node);
  });
}

export function isStale(tracker: Tracker | undefined, ignoresCode?: boolean): boolean {
  if (!tracker) return false;
  if (tracker.hasNewValues || (tracker.hasNewCode && !ignoresCode)) return true;
  return [...(tracker.facts ?? [])].some(([read, was]) => !isEqual(read(tracker.node), was));
}

export function closeTracker(tracker: Tracker | undefined): void {
  if (!tracker) return;
  tracker.isClosed = true;
  tracker.sources?.forEach((source) => {
    source.trackers?.delete(tracker);
    if (!source.trackers?.size) queue('prune', source);
  });
}

/** Has a function run again, though nothing that it read has changed. */
export function invalidateTracker(tracker: Tracker): void {
  tracker.hasNewValues = true;
  queue(tracker.step, tracker.node);
}
