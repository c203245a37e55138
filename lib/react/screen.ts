'use client';
import type { SchemaNode } from '../validation/index.js';
import { tell } from '../store/batch.js';
import type { FormOptions } from '../store/form-types.js';
import type { FieldNode, Host, Store } from '../store/model.js';
import { nodesInError } from '../store/state.js';
import { createStore } from '../store/store.js';
import { isMounted, isWithin, revive } from '../store/tree.js';
import { focusFirst, focusNode } from './focus.js';
import { listenToPage } from './page-events.js';
import { Sender } from './sender.js';
import { warnOfUnseenErrors } from './unseen-errors.js';
import { applyOptions } from './watcher.js';

/** A component that was given the form's options: `useForm`, or `<Form>`. */
export interface Connection {
  /** Sets state, and calls `done` when that has been committed. */
  afterRender(done: () => void): void;
}

/** Rules from a `rules` prop, and what they were compiled from. */
export interface CompiledRules {
  spec: unknown;
  ruleNames: string;
  schema: SchemaNode;
}

/** The React side of one store. */
export class Screen implements Host {
  /** Options of the render under way, which children need before it is committed. */
  declare renderedOptions: FormOptions | undefined;
  /** The same, with those of a `<Form form>` over them. */
  options: FormOptions = {};
  /** Fields with the same rules share one compiled copy. */
  recentRules: CompiledRules[] = [];
  /** The empty component in `<Form>` whose commit comes after those of all the fields. */
  declare flusher: { rerender(): void } | undefined;
  isMounted = false;
  declare readonly sender: Sender;
  readonly #store: Store;
  readonly #startingOptions: FormOptions;
  #startingCopy: Store | undefined;
  readonly #connections = new Set<Connection>();
  #stopListening: (() => void) | undefined;
  #isFlushDue = false;
  #afterCommit: (() => void)[] = [];

  constructor(store: Store) {
    this.#store = store;
    this.#startingOptions = store.options;
    this.sender = new Sender(store, this);
  }

  get isConnected(): boolean {
    return this.#connections.size > 0;
  }

  connect(connection: Connection): void {
    if (!this.isMounted) tell(this.#store.root);
    this.isMounted = true;
    this.#connections.add(connection);
    this.#stopListening ??= listenToPage(this.#store);
  }

  disconnect(connection: Connection): void {
    this.#connections.delete(connection);
    if (this.isConnected) return;
    this.#stopListening?.();
    this.#stopListening = undefined;
  }

  startingCopy(): Store | undefined {
    if (!this.isMounted) return undefined;
    return (this.#startingCopy ??= Object.assign(createStore(this.#startingOptions), {
      host: this,
    }));
  }

  /** A thousand fields that mount together are judged in one flush, still before the paint. */
  requestFlush(): void {
    if (this.#isFlushDue) return;
    this.#isFlushDue = true;
    this.flusher?.rerender();
    // For a form with no `<Form>` on screen.
    void Promise.resolve().then(() => this.#store.isStopped || this.flush());
  }

  flush(): void {
    this.#isFlushDue = false;
    applyOptions(this.#store.flush);
  }

  /** Called in each commit of the flusher. */
  committed(): void {
    const tasks = this.#afterCommit.splice(0);
    if (this.#isFlushDue) this.flush();
    for (const task of tasks) task();
  }

  afterCommit(task: () => void): void {
    if (!this.flusher) return this.afterRender(task);
    this.#afterCommit.push(task);
    this.flusher.rerender();
  }

  focus(node: FieldNode): void {
    const focus = (): boolean => {
      const scope = revive(node);
      const invalid = nodesInError(this.#store).filter((one) => isWithin(one, scope));
      return focusFirst(invalid) || focusNode(scope);
    };
    // A row that was just added, or the step just turned to, is not yet on the page.
    if (!isMounted(node) || !focus()) this.afterCommit(focus);
  }

  /** Waits for the render, so that the input is enabled and described by the time it has focus. */
  focusFirstError(): void {
    const store = this.#store;
    if (store.isStopped) return;
    const focus = (): void => {
      const nodes = nodesInError(store);
      if (process.env.NODE_ENV !== 'production') warnOfUnseenErrors(store, nodes);
      if (store.options.focusOnError !== false) focusFirst(nodes);
    };
    this.afterCommit(focus);
  }

  afterRender(done: () => void): void {
    const [connection] = this.#connections;
    if (connection) connection.afterRender(done);
    else done();
  }
}

export function screenOf(store: Store): Screen {
  // Only this module sets a host.
  return (store.host ??= new Screen(store)) as Screen;
}
