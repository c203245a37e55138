'use client';
import { useEffect, useInsertionEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { mistake } from '../values/mistake.js';
import { parsePath } from '../values/path.js';
import { useScope } from '../react/context.js';
import { DraftKeeper } from './keeper.js';
import type { Draft, DraftOptions } from './types.js';

function checkOptions(options: DraftOptions | undefined): void {
  if (typeof options?.key !== 'string' || !options.key) {
    mistake(
      'useDraft has no key.',
      process.env.NODE_ENV !== 'production' && 'Name the draft: useDraft({ key: "sign-up" }).',
    );
  }
  const { exclude = [] } = options;
  if (!Array.isArray(exclude)) {
    mistake(
      'Invalid "exclude".',
      process.env.NODE_ENV !== 'production' && 'Give a list of paths: exclude: ["iban"].',
    );
  }
  exclude.forEach(parsePath);
}

function notOnServer(): boolean {
  return false;
}

/**
 * Keeps a form's unsent values and `meta` in storage, puts them back after a reload, and clears
 * them when a submit succeeds. Passwords, card numbers, one-time codes and files are never stored.
 *
 * @example
 * const { restored, clear } = useDraft({ key: 'application', maxAge: 24 * 60 * 60 * 1000 });
 */
export function useDraft<Values>(options: DraftOptions<Values>): Draft;
export function useDraft(options: DraftOptions): Draft {
  checkOptions(options);
  const { key } = options;
  const { store } = useScope('useDraft', options.form);
  const keeper = useMemo(() => new DraftKeeper(store, key), [store, key]);
  const previous = useRef<DraftKeeper>(undefined);

  useInsertionEffect(() => keeper.configure(options));
  // The last save comes this early in a commit so that it sees the form before the next record's
  // defaults are applied, or its fields are taken down.
  useInsertionEffect(() => () => keeper.stop(), [keeper]);
  // By now the fields have taken up whatever was typed before hydration.
  useEffect(() => {
    keeper.start(previous.current);
    previous.current = keeper;
    return () => keeper.stop();
  }, [keeper]);

  const restored = useSyncExternalStore(keeper.subscribe, keeper.isRestored, notOnServer);
  return useMemo(() => ({ restored, clear: keeper.clear }), [restored, keeper]);
}
