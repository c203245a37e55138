'use client';
/** All that a form takes from React, and where React 18 differs. */
import { useImperativeHandle, useLayoutEffect, version } from 'react';
import { isObject } from '../values/structure.js';

export {
  Fragment,
  cloneElement,
  createContext,
  forwardRef,
  isValidElement,
  memo,
  startTransition,
  useContext,
  useId,
  useInsertionEffect,
  useReducer,
  useState,
  useSyncExternalStore,
} from 'react';

export const IS_REACT_18 = version.startsWith('18');

function ignore(): void {}

/** Runs `effect` in each commit, before paint. */
export const useCommitEffect: (effect: () => undefined) => void = IS_REACT_18
  ? // React 18 warns of `useLayoutEffect` on a server. This runs at the same time, and is silent.
    (effect) => useImperativeHandle(ignore, effect)
  : useLayoutEffect;

/** React 18 warns when a plain function is given a ref. */
export function takesRef(type: unknown): boolean {
  if (!IS_REACT_18) return true;
  if (typeof type === 'function') return !!type.prototype?.isReactComponent;
  return !isObject(type) || takesRef(type.type);
}

/** React 18 keeps an element's ref apart from its props. */
export function refOf(element: { props?: unknown; ref?: unknown }): unknown {
  return ((IS_REACT_18 ? element : element.props) as { ref?: unknown }).ref;
}
