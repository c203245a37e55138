'use client';
import type { Context } from 'react';
import { mistake } from '../values/mistake.js';
import { isObject } from '../values/structure.js';
import { SOURCE, sharedKey } from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import { createContext, useContext } from './react.js';

/** What a form or a group hands down to the fields in it. */
export interface Scope {
  /** The node that names are relative to. Not its path, so that moving a row changes nothing here. */
  readonly node: FieldNode;
  readonly isDisabled: boolean;
  readonly isReadOnly: boolean;
}

type SharedContext = Context<Scope | undefined>;

// An app can load both our ESM and our CommonJS build, and they have to share one context. It is
// kept for each copy of React, as two of those cannot share one.
const shared = globalThis as Record<symbol, WeakMap<object, SharedContext> | undefined>;
const contexts = (shared[sharedKey('contexts')] ??= new WeakMap());

export const ScopeContext: SharedContext =
  contexts.get(createContext) ?? createContext<Scope | undefined>(undefined);
contexts.set(createContext, ScopeContext);

/** The store behind what `useForm` or `createForm` gave. */
export function storeOf(form: unknown): Store {
  const source = isObject(form) && (form[SOURCE] as Store | { node: FieldNode } | undefined);
  if (!source) {
    mistake(
      'Invalid "form".',
      process.env.NODE_ENV !== 'production' &&
        'Pass the very object that useForm() or createForm() returned, not a copy.',
    );
  }
  return (source as { node?: FieldNode }).node?.store ?? (source as Store);
}

const lastScopes = new WeakMap<FieldNode, Scope>();

/** The same object for as long as nothing in it changes, so that no field renders for nothing. */
export function scopeAt(node: FieldNode, disabled: unknown, readOnly: unknown): Scope {
  const last = lastScopes.get(node);
  const [isDisabled, isReadOnly] = [!!disabled, !!readOnly];
  if (last?.isDisabled === isDisabled && last.isReadOnly === isReadOnly) return last;
  const scope = { node, isDisabled, isReadOnly };
  lastScopes.set(node, scope);
  return scope;
}

/** The enclosing group, row or form, if that is part of `store`. */
export function useEnclosingScope(store: Store): Scope | undefined {
  const enclosing = useContext(ScopeContext);
  return enclosing?.node.store === store ? enclosing : undefined;
}

/** The node of the enclosing group, row or form; or the root of `form`, if that is given. */
export function useScope(user: string, form?: unknown): FieldNode {
  const enclosing = useContext(ScopeContext);
  const scope = form ? storeOf(form).root : enclosing?.node;
  if (!scope) {
    mistake(
      `${user} must be used inside a <Form>.`,
      process.env.NODE_ENV !== 'production' &&
        'Wrap it in <Form>. With useForm(), render <Form form={form}> and use it in a component below that.',
    );
  }
  return scope;
}

/** The enclosing group or row if that is part of `store`, and else its root. */
export function useScopeIn(store: Store): FieldNode {
  return useEnclosingScope(store)?.node ?? store.root;
}
