'use client';
import type { Context } from 'react';
import { mistake } from '../values/mistake.js';
import { isObject } from '../values/structure.js';
import { SOURCE, sharedKey } from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import { createContext, useContext } from './react.js';

type Scope = Context<FieldNode | undefined>;

// An app can load both our ESM and our CommonJS build, and they have to share one context. It is
// kept for each copy of React, as two of those cannot share one.
const shared = globalThis as Record<symbol, WeakMap<object, Scope> | undefined>;
const contexts = (shared[sharedKey('contexts')] ??= new WeakMap());

/** The node that names are relative to. Not its path, so that moving a row changes nothing here. */
export const ScopeContext: Scope =
  contexts.get(createContext) ?? createContext<FieldNode | undefined>(undefined);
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

/** The enclosing group, row or form; or the root of `form`, if that is given. */
export function useScope(user: string, form?: unknown): FieldNode {
  const enclosing = useContext(ScopeContext);
  const scope = form ? storeOf(form).root : enclosing;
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
  const enclosing = useContext(ScopeContext);
  return enclosing?.store === store ? enclosing : store.root;
}
