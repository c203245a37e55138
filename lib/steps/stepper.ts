import { isEqual } from '../values/equality.js';
import { mistake } from '../values/mistake.js';
import { parsePath } from '../values/path.js';
import type { Keys } from '../values/path.js';
import { keysOf } from '../values/structure.js';
import { ANY_ITEM } from '../validation/index.js';
import {
  batch,
  childOf,
  isWithin,
  listen,
  nodeAt,
  orAbsent,
  readValue,
  readValueAt,
} from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import { hasEdits } from '../form/baseline/index.js';
import { nodesInError } from '../form/errors/index.js';
import { collectInput } from '../form/host.js';
import { writeMeta } from '../form/meta.js';
import { isFailing, willBeOff } from '../form/rules/index.js';
import { hasFailed } from '../form/submit/index.js';
import { validate } from '../form/validate.js';
import { focusFirst, formElementOf, memberOf, setPager } from '../dom/index.js';
import type { Pager } from '../dom/index.js';

/** Each step's name, and the paths that it edits. */
export type Plan = Readonly<Record<string, readonly string[]>>;

/** A test's `act` holds every render back until its callback ends, which may be waiting for us. */
const LONGEST_RENDER = 200;

/** `*` is each row of a list, or the list itself while it has none. */
function nodesAt(node: FieldNode, [key, ...rest]: Keys): FieldNode[] {
  const keys = key === ANY_ITEM ? keysOf(readValue(node)) : key === undefined ? [] : [key];
  return keys.length ? keys.flatMap((one) => nodesAt(childOf(node, one), rest)) : [node];
}

function nodesOf({ root }: Store, plan: Plan, step: string): FieldNode[] {
  return plan[step]!.flatMap((path) => nodesAt(root, parsePath(path)));
}

/** The step that is open, and then the steps that count. */
export function positionIn(store: Store, plan: Plan): [string, string[]] {
  const names = Object.keys(plan);
  const isOn = (name: string): boolean =>
    !plan[name]!.length || !nodesOf(store, plan, name).every((node) => willBeOff(node));
  const on = names.filter(isOn);
  const steps = on.length ? on : names;
  // A draft may name a step that is gone, or give its number.
  const stored = readValueAt(store.meta, ['step']);
  const from = typeof stored === 'number' ? stored : Math.max(names.indexOf(stored as string), 0);
  return [names.slice(from).find((name) => steps.includes(name)) ?? steps.at(-1)!, steps];
}

/** Takes one form through its steps. */
export class Stepper implements Pager {
  readonly #store: Store;
  #plan: Plan = {};
  /** The values with which each step passed on screen. Any others may leave its rules unmet. */
  readonly #passed = new Map<string, unknown[]>();
  /** The values with which a step was failing when it was left. */
  readonly #failed = new Map<string, unknown[]>();
  /** The move under way, which a second press joins. */
  #moving: Promise<boolean> | undefined;
  #moves = 0;

  constructor(store: Store) {
    this.#store = store;
  }

  configure(plan: Plan): void {
    this.#plan = plan;
  }

  /** Returns a function that stops. */
  start(): () => void {
    const store = this.#store;
    let { epoch } = store.baseline;
    let hadFailed = hasFailed(store);
    let refused = new Set<FieldNode>();
    const stopListening = listen(store, (changed) => {
      const isNewFailure = hasFailed(store) && !hadFailed;
      const isNewRefusal = changed.some((node) => node.external && !refused.has(node));
      const hasStartedOver = epoch !== store.baseline.epoch;
      [epoch, hadFailed] = [store.baseline.epoch, hasFailed(store)];
      refused = new Set(nodesInError(store).filter((node) => node.external));
      if (hasStartedOver) this.#startOver();
      else if (isNewFailure || isNewRefusal) this.#openFirstError();
    });
    const stopPaging = setPager(store, this);
    return () => {
      stopListening();
      stopPaging();
    };
  }

  readonly next = (): Promise<boolean> => this.#moving ?? this.#goBy(1);
  readonly back = (): Promise<boolean> => this.#goBy(-1);

  readonly goTo = (target: string): Promise<boolean> => {
    const names = Object.keys(this.#plan);
    if (!names.includes(target)) {
      mistake(
        `Unknown step "${target}".`,
        `Use one of those given to useSteps: "${names.join('", "')}".`,
      );
    }
    return this.#move(this.#position[0], target);
  };

  intercept(submit: () => Promise<boolean>): Promise<boolean> | undefined {
    const [step, steps] = this.#position;
    if (this.#moving || step !== steps.at(-1)) return this.next().then(() => false);
    const unchecked = steps.find(
      (name) => name !== step && !isEqual(this.#passed.get(name), this.#valuesOf(name)),
    );
    if (unchecked === undefined) return undefined;
    return this.#move(unchecked, step).then((hasArrived) => hasArrived && submit());
  }

  canOpen(node: FieldNode): boolean {
    return this.#stepOf(node) !== undefined;
  }

  open(node: FieldNode): void {
    const step = this.#stepOf(node);
    if (step === undefined || step === this.#position[0]) return;
    collectInput(this.#store);
    this.#show(step);
  }

  hidesFailure(): boolean {
    const [open, steps] = this.#position;
    return steps.some(
      (step) => step !== open && isEqual(this.#failed.get(step), this.#valuesOf(step)),
    );
  }

  get #position(): [string, string[]] {
    return positionIn(this.#store, this.#plan);
  }

  #valuesOf(step: string): unknown[] {
    return nodesOf(this.#store, this.#plan, step).map(readValue);
  }

  /** The open step if the node is part of it, and else the first that it is part of. */
  #stepOf(node: FieldNode): string | undefined {
    const [step, steps] = this.#position;
    const holds = (name: string): boolean =>
      nodesOf(this.#store, this.#plan, name).some(
        (at) => isWithin(node, at) || (!!node.parent && isWithin(at, node)),
      );
    return [step, ...steps].find(holds);
  }

  #show(step: string | undefined): void {
    const store = this.#store;
    const node = nodeAt(store.meta, ['step']);
    const [open] = this.#position;
    if (step === open) return;
    // A field that is still untouched is no change to save.
    const isFaulty = (at: FieldNode): boolean => isFailing(at) && hasEdits(at);
    const hasFault = nodesOf(store, this.#plan, open).some(isFaulty);
    if (hasFault) this.#failed.set(open, this.#valuesOf(open));
    else this.#failed.delete(open);
    batch(store, () => writeMeta(node, orAbsent(step)));
  }

  #startOver(): void {
    this.#passed.clear();
    this.#failed.clear();
    this.#moves++;
    this.#show(undefined);
  }

  #openFirstError(): void {
    const store = this.#store;
    // An autosave must not take the user away from what they are typing.
    if (store.submit.lastSent?.request.isQuiet && store.submit.lastSent.isRefused) return;
    const faulty = nodesInError(store).map((node) => this.#stepOf(node));
    const first = this.#position[1].find((name) => faulty.includes(name));
    if (first !== undefined) this.#show(first);
  }

  #goBy(offset: number): Promise<boolean> {
    const [step, steps] = this.#position;
    const target = steps[steps.indexOf(step) + offset];
    return target === undefined ? Promise.resolve(false) : this.#move(step, target);
  }

  #move(from: string, target: string): Promise<boolean> {
    const moving = this.#walk(from, target, ++this.#moves).finally(() => {
      if (this.#moving === moving) this.#moving = undefined;
    });
    return (this.#moving = moving);
  }

  /** Opens each step on the way, since a field's own rules apply only while it is mounted. */
  async #walk(from: string, target: string, move: number): Promise<boolean> {
    const store = this.#store;
    const names = Object.keys(this.#plan);
    // Going back checks nothing, but must keep what was typed.
    collectInput(store, 'validate');
    for (const name of names.slice(names.indexOf(from), names.indexOf(target))) {
      if (!this.#position[1].includes(name)) continue;
      if (name !== this.#position[0]) {
        this.#show(name);
        await this.#rendered();
        collectInput(store, 'validate');
      }
      const { valid } = await validate(store, nodesOf(store, this.#plan, name));
      if (move !== this.#moves) return false;
      if (!valid) {
        this.#passed.delete(name);
        store.host?.focusFirstError();
        return false;
      }
      this.#passed.set(name, this.#valuesOf(name));
    }
    this.#show(target);
    store.host?.afterCommit(() => this.#focus());
    return this.#position[0] === target;
  }

  #rendered(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, LONGEST_RENDER);
      this.#store.host?.afterCommit(() => {
        clearTimeout(timer);
        resolve();
      });
    });
  }

  /** The step's first error, or else its first field. One with no fields is read from its top. */
  #focus(): void {
    const store = this.#store;
    const nodes = nodesOf(store, this.#plan, this.#position[0]);
    const faulty = nodesInError(store).filter((node) => nodes.some((at) => isWithin(node, at)));
    if (focusFirst(faulty) || focusFirst(nodes)) return;
    const form = formElementOf(store);
    if (!form) return;
    if (!memberOf(form, 'hasAttribute')('tabindex')) {
      memberOf(form, 'setAttribute')('tabindex', '-1');
    }
    memberOf(form, 'focus')();
  }
}
