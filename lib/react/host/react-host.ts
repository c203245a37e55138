import { flush, isMounted, isWithin, markChanged, revive } from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import { createStore } from '../../form/assemble.js';
import { nodesInError } from '../../form/errors/index.js';
import { setHost } from '../../form/host.js';
import type { Host } from '../../form/host.js';
import { unpacked } from '../../form/options.js';
import type { FormOptions } from '../../form/types.js';
import { currentDocument, focusFirst, focusNode, listenToPage } from '../../dom/index.js';
import { applyingOptions } from '../subscription/index.js';
import { Announcer } from './announcer.js';
import { ActionSender } from './sender.js';
import { warnOfUnseenErrors } from './unseen-errors.js';

/** A component that was given the form's options: `useForm`, or `<Form>`. */
export interface Connection {
  /** The store that the component made, if it was given none. */
  readonly ownStore: Store | undefined;
  /** Sets state, and calls `done` when that has been committed. */
  afterRender(done: () => void): void;
}

interface Flusher {
  rerender(): void;
}

/** The React side of one store. */
class ReactHost implements Host {
  /** Options of the render under way, which children need before it is committed. */
  #renderedOptions: FormOptions | undefined;
  /** The same, with those of a `<Form form>` over them. */
  options: FormOptions = {};
  /** The empty component in `<Form>` whose commit comes after those of all the fields. */
  #flusher: Flusher | undefined;
  isMounted = false;
  readonly sender: ActionSender;
  readonly #store: Store;
  readonly #startingOptions: FormOptions;
  #startingCopy: Store | undefined;
  readonly #connections = new Set<Connection>();
  #stopListening: (() => void) | undefined;
  #announcer: Announcer | undefined;
  #isFlushDue = false;
  #afterCommit: (() => void)[] = [];

  constructor(store: Store) {
    this.#store = store;
    this.#startingOptions = store.options;
    this.sender = new ActionSender(store, this);
  }

  get isConnected(): boolean {
    return this.#connections.size > 0;
  }

  /** Once the form is on the page, only a commit changes this: a render may be thrown away. */
  get action(): FormOptions['action'] {
    return (this.isConnected ? this.#store : this).options.action;
  }

  /** Called in each render of a component that has options for the form. */
  noteOptions(options: FormOptions, isOwn: boolean): void {
    if (isOwn) this.#renderedOptions = options;
    this.options = unpacked({ ...(this.#renderedOptions ?? this.#store.ownOptions), ...options });
  }

  connect(connection: Connection): void {
    if (!this.isMounted) markChanged(this.#store.root);
    this.isMounted = true;
    this.#connections.add(connection);
    this.#stopListening ??= listenToPage(this.#store);
    this.#keepAnnouncer(this.options.announceErrors);
  }

  disconnect(connection: Connection): void {
    this.#connections.delete(connection);
    if (this.isConnected) return;
    this.#stopListening?.();
    this.#stopListening = undefined;
    this.#keepAnnouncer(false);
  }

  #keepAnnouncer(isWanted: boolean | undefined): void {
    const page = isWanted && currentDocument();
    if (!page) this.#announcer?.stop();
    this.#announcer = page ? (this.#announcer ?? new Announcer(this.#store, page)) : undefined;
  }

  startingCopy(): Store | undefined {
    if (!this.isMounted) return undefined;
    this.#startingCopy ??= createStore(this.#startingOptions);
    setHost(this.#startingCopy, this);
    return this.#startingCopy;
  }

  /** A thousand fields that mount together are judged in one flush, still before the paint. */
  requestFlush(): void {
    if (this.#isFlushDue) return;
    this.#isFlushDue = true;
    if (this.#flusher) this.#flusher.rerender();
    else if (this.isConnected) this.afterRender(() => this.flush());
    // For a form with no `<Form>` on the page.
    void Promise.resolve().then(() => this.#store.isStopped || this.flush());
  }

  flush(): void {
    this.#isFlushDue = false;
    applyingOptions(() => flush(this.#store));
  }

  dropFlusher(flusher: Flusher): void {
    if (this.#flusher === flusher) this.#flusher = undefined;
  }

  /** Called in each commit of the flusher. */
  committed(flusher: Flusher): void {
    this.#flusher = flusher;
    const tasks = this.#afterCommit.splice(0);
    if (this.#isFlushDue) this.flush();
    for (const task of tasks) task();
  }

  afterCommit(task: () => void): void {
    if (!this.#flusher) return this.afterRender(task);
    this.#afterCommit.push(task);
    this.#flusher.rerender();
  }

  focus(node: FieldNode): void {
    const focus = (): boolean => {
      const scope = revive(node);
      const invalid = nodesInError(this.#store).filter((one) => isWithin(one, scope));
      return !!focusFirst(invalid) || focusNode(scope);
    };
    this.#store.page.pager?.open(node);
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
      if (this.#announcer) this.#announcer.announceFailure();
      else if (store.options.focusOnError !== false) focusFirst(nodes);
    };
    this.afterCommit(focus);
  }

  afterRender(done: () => void): void {
    // The component that made the form is above any `<Form form>`, and so commits after it.
    const all = [...this.#connections];
    const connection = all.find(({ ownStore }) => ownStore === this.#store) ?? all[0];
    if (connection) connection.afterRender(done);
    else done();
  }
}

export function hostOf(store: Store): ReactHost {
  if (!store.host) setHost(store, new ReactHost(store));
  // Only this module sets a host.
  return store.host as ReactHost;
}
