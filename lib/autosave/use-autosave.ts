'use client';
import { useImperativeHandle, useInsertionEffect, useMemo, useSyncExternalStore } from 'react';
import { useScope } from '../react/context.js';
import { Saver } from './saver.js';
import type { Autosave, AutosaveOptions, AutosaveStatus } from './types.js';

const savedOnServer = (): AutosaveStatus => 'saved';
const noErrorOnServer = (): unknown => undefined;

/**
 * Runs the form's submit after each pause in editing, one save at a time, and once more if the form
 * unmounts or the page is hidden with an edit unsaved. It moves no focus and shows no error early.
 *
 * @example
 * const { status } = useAutosave({ form, delay: 500 });
 */
export function useAutosave<Values>(options?: AutosaveOptions<Values>): Autosave;
export function useAutosave(options: AutosaveOptions = {}): Autosave {
  const { store } = useScope('useAutosave', options.form);
  const saver = useMemo(() => new Saver(store), [store]);
  useInsertionEffect(() => saver.configure(options));
  // As a layout effect, but one that React 18 does not warn of on a server.
  useImperativeHandle(saver.attach, () => true, []);
  const status = useSyncExternalStore(saver.subscribe, saver.status, savedOnServer);
  const error = useSyncExternalStore(saver.subscribe, saver.error, noErrorOnServer);
  return useMemo(() => ({ status, error, flush: saver.flush }), [status, error, saver]);
}
