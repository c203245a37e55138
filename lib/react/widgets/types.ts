import type { ReactElement } from 'react';
import type { Loose, RelativePath } from '../../values/path-types.js';
import type { FieldSchema } from '../../validation/index.js';

/** How `hook` talks to a widget. */
export interface HookOptions {
  /** The prop that the widget calls with a change. `'onChange'` by default. */
  changeHandlerName?: string;
  /** The prop that the widget calls when it is left. `'onBlur'` by default. */
  blurHandlerName?: string;
  /** The prop that takes the value. `'value'` by default, `'checked'` for a checkbox. */
  valuePropName?: string;
  /** Picks the value from the arguments of the change handler. */
  getValue?: (...args: Loose[]) => unknown;
  /** With `false`, the widget gets `defaultValue` and is mounted afresh on reset. */
  controlled?: boolean;
  rules?: FieldSchema;
}

export type Hook<Values = Loose> = <Name extends string | number>(
  path: RelativePath<Values, Name>,
  options?: HookOptions,
) => (element: ReactElement) => ReactElement;
