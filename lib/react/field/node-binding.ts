'use client';
import { mistake } from '../../values/mistake.js';
import { parsePath } from '../../values/path.js';
import type { SchemaNode } from '../../validation/index.js';
import {
  NONE,
  View,
  bind,
  changeSettings,
  nodeAt,
  queue,
  revive,
  unbind,
  unwatch,
  vacatedRow,
  watch,
} from '../../kernel/index.js';
import type { Binding, FieldNode, FieldSettings, Members } from '../../kernel/index.js';
import { hasJustStartedOver } from '../../form/baseline/index.js';
import type { EditHandler } from '../../form/reactions/index.js';
import type { Submission } from '../../form/submit/index.js';
import { useEnclosingScope } from '../context.js';
import type { Scope } from '../context.js';
import { warnOfName, warnOfSpread } from '../habits.js';
import { hostOf, noteHidden } from '../host/index.js';
import type { Props } from '../merge-props.js';
import { useId } from '../react.js';
import { Watcher, useCommit, useLifetime, useWatcher } from '../subscription/index.js';
import type { Position } from '../subscription/index.js';
import { GROUP_SCHEMA, LIST_SCHEMA, compileRules } from './field-rules.js';
import type { CompiledRules } from './field-rules.js';
import { formLocks, formScope, lockIn, withLock } from './locks.js';
import type { FieldOptions } from './types.js';
import { warnOfInstance } from './warnings.js';

/** One render of a field, a group or a list. */
export interface Rendered<Owner = NodeBinding> extends Position {
  binding: Owner;
  name: string | number;
  id: string;
  options: FieldOptions & Props;
  rules: CompiledRules | undefined;
  /** The group or form around it, if that is disabled or read-only. */
  lock: Scope | undefined;
  hasRequiredChoice?: boolean;
  /** For the id of each checkbox or radio button, the value that it stands for. */
  choices?: Map<unknown, unknown>;
}

export function errorId({ id }: Pick<Rendered, 'id'>): string {
  return `${id}error`;
}

const NO_SETTINGS: FieldSettings = {};

/** With a component in `as`, `timeZone` is that component's prop. */
export function timeZoneOf({ options: { as, timeZone } }: Rendered): string | undefined {
  return as && typeof as !== 'string' ? undefined : timeZone;
}

/** Likewise `onEdit`. */
export function editHandlerOf({ options: { as, onEdit } }: Rendered): EditHandler | undefined {
  return as && typeof as !== 'string' ? undefined : (onEdit as EditHandler | undefined);
}

/** The `form` option of a hook. As a string, it is HTML's attribute. */
export function formOption({ form }: { form?: unknown }): unknown {
  return typeof form === 'string' ? undefined : form;
}

export function settingsOf(
  rendered: Rendered,
  attributes: SchemaNode | undefined,
  blankValue?: unknown,
  disabled = rendered.options.disabled,
): FieldSettings {
  const { options, rules, lock, binding } = rendered;
  const isGroup = binding.kind === 'group';
  const { label, errorMessages, defaultValue, emptyValue, showErrorsOn } = options;
  return {
    rules: rules?.schema,
    attributes,
    blankValue,
    label: typeof label === 'string' ? label : undefined,
    errorMessages,
    defaultValue,
    emptyValue,
    showErrorsOn,
    timeZone: timeZoneOf(rendered),
    onEdit: editHandlerOf(rendered),
    disabled: lock || (isGroup && options.readOnly) ? true : disabled,
    keepsCondition: !!lock || isGroup || options.hideWhenOff,
  };
}

/** Ties a mounted group to its node. Fields and lists add to it. */
export class NodeBinding extends Watcher<Rendered> implements Binding {
  readonly kind: Binding['kind'] = 'group';
  settings = NO_SETTINGS;
  /** Actions that are made when first read, and then kept. */
  declare actions: Props | undefined;
  /** The node that has our rules. That outlasts being watched while a submit is under way. */
  #bound: FieldNode | undefined;
  #boundName: unknown;
  #awaited: Submission | undefined;
  /** It was a reset or new defaults that took it off the page, and its value is what they gave. */
  #keepsValue = false;
  /** While its row is leaving: the node that it had, and the place that it now watches. */
  #leaving: { former: FieldNode | undefined; row: FieldNode; notify(): void } | undefined;
  /** The latest render, for an action that is called before any has been committed. */
  declare uncommitted: Rendered | undefined;

  get rendered(): Rendered {
    return this.view?.source ?? this.uncommitted!;
  }

  get currentNode(): FieldNode {
    const { scope, keys, node } = this.rendered;
    return this.view ? revive(node) : nodeAt(scope, keys);
  }

  errorId(): string {
    return errorId(this.rendered);
  }

  inputs(): readonly unknown[] {
    return NONE;
  }

  settingsFor(rendered: Rendered): FieldSettings {
    return settingsOf(rendered, GROUP_SCHEMA);
  }

  override committed(rendered: Rendered): void {
    const { node, name } = rendered;
    if (process.env.NODE_ENV !== 'production') warnOfInstance(node);
    if (process.env.NODE_ENV !== 'production') warnOfSpread(this, node);
    if (this.#staysOut(rendered)) return;
    const settings = this.settingsFor(rendered);
    if (node !== this.#bound) {
      // Under the same name it is the rows that have moved, and the old one lives on elsewhere.
      this.#unbind(name !== this.#boundName);
      this.#bound = node;
      bind(node, this, settings);
      hostOf(node.store).requestFlush();
    } else if (
      !this.isLooping &&
      !this.#waitsForSubmit(settings.disabled || rendered.options.readOnly)
    ) {
      if (changeSettings(node, this, settings)) hostOf(node.store).requestFlush();
    }
    this.#boundName = name;
    this.uncommitted = undefined;
  }

  /** A row that is leaving the page has no value and no rules, unless another takes its index. */
  #staysOut({ node, name }: Rendered): boolean {
    const former = this.#leaving?.former ?? this.#bound;
    const row = name === this.#boundName ? vacatedRow(node, former) : undefined;
    this.#stopLeaving();
    if (!row) return false;
    this.#unbind(false);
    this.#leaving = { former, row, notify: () => void (row.isPresent && this.rerender()) };
    watch(row, this.#leaving);
    return true;
  }

  #stopLeaving(): void {
    if (this.#leaving) unwatch(this.#leaving.row, this.#leaving);
    this.#leaving = undefined;
  }

  override detach(): void {
    if (this.isGone) this.#stopLeaving();
    // One that was hidden has let go of its node, but may have a value to take away.
    if (this.isGone && !this.node && this.view) this.#bound ??= this.currentNode;
    super.detach();
    if (!this.#waitsForSubmit(true, !this.isGone)) this.#unbind(this.isGone);
  }

  /**
   * A field that a submit's own busy state disables or unmounts, or that is hidden meanwhile, keeps
   * its rules until that submit has ended. Otherwise unchecked values would get through.
   */
  #waitsForSubmit(isPausing: unknown, isHidden?: boolean): boolean {
    const store = this.#bound?.store;
    const submission = store?.submit.current;
    if (!isPausing || !submission) return false;
    if (submission !== this.#awaited && (submission.isNew || isHidden)) {
      this.#awaited = submission;
      const catchUp = (): void => (this.node ? this.committed(this.rendered) : this.detach());
      void submission.result?.then(() => hostOf(store).afterCommit(catchUp));
    }
    return submission === this.#awaited;
  }

  override destroy(): void {
    const bound = this.#bound;
    this.#keepsValue = !!bound && hasJustStartedOver(bound);
    super.destroy();
  }

  #unbind(isLeaving: boolean): void {
    const node = this.#bound;
    if (!node) return;
    this.#bound = undefined;
    unbind(node, this);
    if (process.env.NODE_ENV !== 'production') {
      noteHidden(node, !this.isGone && !this.node);
    }
    const removes = isLeaving && this.rendered.options.removeOnUnmount && !this.#keepsValue;
    if (removes) queue('remove', node);
    hostOf(node.store).requestFlush();
  }
}

export class ListBinding extends NodeBinding {
  override settingsFor(rendered: Rendered): FieldSettings {
    return settingsOf(rendered, LIST_SCHEMA, []);
  }
}

/** Binds the component to the node at `name`, and gives this render's view of it. */
export function useBinding<Kind extends NodeBinding>(
  Kind: new () => Kind,
  members: Members<Rendered<Kind>>,
  scope: FieldNode,
  name: string | number,
  options: object,
): View<Rendered<Kind>> {
  if (!name && name !== 0) {
    mistake(
      'A field has no name.',
      process.env.NODE_ENV !== 'production' &&
        'Give each Field, FieldGroup, FieldArray and hook a name, such as name="email" or name={index}.',
    );
  }
  const binding = useWatcher(Kind);
  const id = useId();
  const last = binding.view?.source;
  const keys = last?.name === name ? last.keys : parsePath(name);
  const node = binding.find(scope, keys);
  if (process.env.NODE_ENV !== 'production' && !last) warnOfName(scope, keys, node);
  const enclosing = useEnclosingScope(scope.store);
  const lock = lockIn(enclosing ?? formScope(scope.store));
  const given = (lock ? withLock(options, lock) : options) as Rendered['options'];
  const rules = compileRules(given.rules, node, last?.rules);
  const view = new View<Rendered<Kind>>(
    { scope, keys, node, binding, name, id, options: given, rules, lock },
    members,
  );
  if (!enclosing) view.read(formLocks);
  if (!last) binding.uncommitted = view.source;
  useLifetime(binding);
  // A binding only ever gets the views that were made for it here.
  useCommit(binding, view as unknown as View<Rendered>);
  return view;
}
