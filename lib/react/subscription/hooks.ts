'use client';
import { NONE } from '../../kernel/index.js';
import type { Loose } from '../../values/path-types.js';
import type { View } from '../../kernel/index.js';
import { useCommitEffect, useInsertionEffect, useReducer, useSyncExternalStore } from '../react.js';
import type { Position, Watcher } from './watcher.js';

function rebox<Item>([item]: [Item]): [Item] {
  return [item];
}

function box<Item>(Kind: new () => Item): [Item] {
  return [new Kind()];
}

export function useWatcher<Kind extends Watcher<Loose>>(Kind: new () => Kind): Kind {
  // One hook both keeps the watcher and gives a way to render again.
  const [[watcher], forceUpdate] = useReducer(rebox<Kind>, Kind, box<Kind>);
  watcher.forceUpdate = forceUpdate;
  useSyncExternalStore(watcher.subscribe, watcher.getVersion, watcher.getServerVersion);
  return watcher;
}

/** Makes `view` the one that `watcher` answers for, once this render is committed. */
export function useCommit<Source extends Position>(
  watcher: Watcher<Source>,
  view: View<Source>,
): void {
  useCommitEffect(() => void watcher.commit(view));
}

/** Tells `watcher` of a real unmount: the only time that an insertion effect is cleaned up. */
export function useLifetime(watcher: Pick<Watcher, 'isGone' | 'destroy'>): void {
  useInsertionEffect(() => {
    watcher.isGone = false;
    return () => {
      watcher.isGone = true;
      watcher.destroy();
    };
  }, NONE);
}
