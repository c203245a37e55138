import type { Keys } from '../../values/path.js';
import { findNode, keysTo, nodeAt, revive, unwatch, watch } from '../../kernel/index.js';
import type { FieldNode, View } from '../../kernel/index.js';
import { IS_REACT_18 } from '../react.js';

/** How a component came to its node in one render. */
export interface Position {
  scope: FieldNode;
  keys: Keys;
  node: FieldNode;
}

/**
 * New options can change state that their own component reads, which then renders new options.
 * With something like `new Date()` in them that never ends, so it is cut off after this many turns.
 */
const MAX_OPTION_RENDERS = 4;

let isApplyingOptions = false;

/** Marks the renders that `apply` causes as caused by options rather than by the user. */
export function applyingOptions(apply: () => void): void {
  const was = isApplyingOptions;
  isApplyingOptions = true;
  try {
    apply();
  } finally {
    isApplyingOptions = was;
  }
}

/** Renders one component again when something that it read of its node has changed. */
export class Watcher<Source extends Position = Position> {
  /** The view of the last committed render. */
  declare view: View<Source> | undefined;
  /** The node being watched, while the component is mounted and not hidden. */
  declare node: FieldNode | undefined;
  /** Unmounted for good, as opposed to hidden by Activity or tried out by StrictMode. */
  isGone = false;
  isHydrating = false;
  declare forceUpdate: (() => void) | undefined;
  #listener: (() => void) | undefined;
  #version = 0;
  #optionRenders = 0;
  #isCausedByOptions = false;

  readonly getVersion = (): number => this.#version;

  readonly getServerVersion = (): number => {
    this.isHydrating = true;
    return this.#version;
  };

  /** React keeps this subscription while Suspense hides a component, so its rules go on. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    // Fast Refresh ends the subscription after the commit, and subscribes again with no render.
    if (this.view && !this.node) this.reattach();
    return () => {
      this.#listener = undefined;
      this.detach();
      if (IS_REACT_18 && !this.isGone) void Promise.resolve().then(() => this.#endIfStillAway());
    };
  };

  get isLooping(): boolean {
    return this.#optionRenders > MAX_OPTION_RENDERS;
  }

  /**
   * The node to render from. A component that hydrates after the rest of the form has to match the
   * server's HTML, so until its commit it reads a copy of the form as that began.
   */
  find(scope: FieldNode, keys: Keys): FieldNode {
    const copy = this.isHydrating && scope.store.host?.startingCopy();
    return copy ? nodeAt(copy.root, [...keysTo(scope), ...keys]) : nodeAt(scope, keys);
  }

  rerender(): void {
    this.#version++;
    this.#isCausedByOptions = isApplyingOptions;
    // React subscribes only after the first paint, which is too late for `isValid`.
    (this.#listener ?? this.forceUpdate)?.();
  }

  /** Whether `view` no longer tells the truth, or its name now leads to another row. */
  isOutdated(view: View<Source>, ignored?: (source: Source) => unknown): boolean {
    const { scope, keys, node } = view.source;
    return findNode(revive(scope), keys) !== node || view.isStale(ignored);
  }

  notify(): void {
    if (this.isOutdated(this.view!)) this.rerender();
  }

  commit(view: View<Source>): void {
    const { source } = view;
    const isCopy = source.node.store !== source.scope.store;
    const node = (source.node = isCopy ? nodeAt(source.scope, source.keys) : revive(source.node));
    this.view = view;
    this.#optionRenders = this.#isCausedByOptions ? this.#optionRenders + 1 : 0;
    this.#isCausedByOptions = false;
    if (node !== this.node) {
      if (this.node) unwatch(this.node, this);
      watch((this.node = node), this);
    }
    this.committed(source);
    this.isHydrating = false;
    this.notify();
  }

  /** Called in each commit, for what a kind of watcher adds. */
  committed(_source: Source): void {}

  /** Undoes `detach`, for a component that has stayed on the page. */
  reattach(): void {
    this.commit(this.view!);
  }

  detach(): void {
    if (this.node) unwatch(this.node, this);
    this.node = undefined;
  }

  /** Called once `isGone`, at a time when no state may be set. */
  destroy(): void {
    // A hidden component has been detached already, and React will not do that again.
    if (!this.node) void Promise.resolve().then(() => this.isGone && this.detach());
  }

  /** React 18 skips the insertion effects of what is removed while Suspense hides it. */
  #endIfStillAway(): void {
    if (this.#listener || this.isGone) return;
    this.isGone = true;
    this.destroy();
  }
}
