'use client';
import type { ReactElement, ReactNode } from 'react';
import { mistake } from '../../values/mistake.js';
import type { Store } from '../../kernel/index.js';
import { RULE_ATTRIBUTES, isCheckable } from '../../dom/index.js';
import { useScopeIn } from '../context.js';
import {
  FieldBinding,
  lockProps,
  mountingOf,
  nameOf,
  shownOf,
  useBinding,
  valueProps,
  widgetValue,
} from '../field/index.js';
import { mergeProps } from '../merge-props.js';
import type { Props } from '../merge-props.js';
import { Fragment, cloneElement, isValidElement, refOf, takesRef } from '../react.js';
import type { Hook, HookOptions } from './types.js';

interface HookedProps {
  store: Store;
  path: string | number;
  options: HookOptions;
  element: ReactElement<Props>;
}

function fieldOptionsOf({ element, options }: HookedProps): Props {
  const own = element.props;
  const { rules, valuePropName, changeHandlerName, getValue } = options;
  const field: Props = { rules, label: own.label, inputMode: own.inputMode };
  for (const name of RULE_ATTRIBUTES) field[name] = own[name];
  if (valuePropName === 'checked' && !isCheckable(own)) field.type = 'checkbox';
  if (isCheckable(field)) field.value = own.value;
  else field.defaultValue = own.defaultValue;
  // A widget that reports in its own way deals in values, rather than in an input's text.
  field.changeHandlerName = changeHandlerName ?? (getValue && 'onChange');
  field.as = element.type;
  field.elementProps = own;
  return field;
}

/** A custom element has its new value in the property that it was given the old one by. */
function propertyReader({ element: { type }, options }: HookedProps): HookOptions['getValue'] {
  const name = options.valuePropName;
  const isCustom = typeof type === 'string' && type.includes('-');
  if (!isCustom || !name || name === 'value' || name === 'checked') return undefined;
  return (event: { target: Props }) => event.target[name];
}

function Hooked(props: HookedProps): ReactNode {
  const { store, path, options, element } = props;
  const { changeHandlerName = 'onChange', blurHandlerName = 'onBlur' } = options;
  const getValue = options.getValue ?? propertyReader(props);
  const scope = useScopeIn(store);
  const field = fieldOptionsOf(props);
  const view = useBinding(FieldBinding, {}, scope, path, field);
  const { binding } = view.source;

  const name = view.read(nameOf);
  const id =
    (element.props.id as string) ??
    (field.value === undefined ? name : `${name}-${String(field.value)}`);
  const { ref, onChange, onBlur, ...given } = valueProps(view, field, id);
  const ours: Props = { ...given, name, [blurHandlerName]: onBlur, [changeHandlerName]: onChange };
  if (getValue) ours[changeHandlerName] = (...args: unknown[]) => binding.change(getValue(...args));
  if (takesRef(element.type)) ours.ref = ref;
  if (view.read(shownOf).issues.length) ours['aria-invalid'] = true;

  const usual = isCheckable(field) ? 'checked' : 'value';
  const isUncontrolled = options.controlled === false;
  const prop = options.valuePropName ?? usual;
  const isText =
    (typeof element.type === 'string' && !propertyReader(props)) || usual === 'checked';
  const value = isText ? given[usual] : widgetValue(view, given.value, prop);
  delete ours[usual];

  const merged = mergeProps(ours, { ...element.props, ref: refOf(element) ?? undefined });
  // The form holds the value, whatever the element was given.
  const starting = usual === 'checked' ? 'defaultChecked' : 'defaultValue';
  if (starting in merged) merged[starting] = undefined;
  merged.name = name;
  if (view.source.lock) Object.assign(merged, lockProps(view.source.lock, field));
  if (!isUncontrolled) {
    return cloneElement(element, field.type === 'file' ? merged : { ...merged, [prop]: value });
  }

  const [key, start] = mountingOf(binding, value);
  if (field.type !== 'file') merged[prop === usual ? starting : prop] = start;
  return <Fragment key={key}>{cloneElement(element, merged)}</Fragment>;
}

export function createHook(store: Store): Hook {
  return (path, options = {}) =>
    function connect(element) {
      if (!isValidElement<Props>(element)) {
        mistake(
          `hook("${path}") was not given an element.`,
          process.env.NODE_ENV !== 'production' && `Write hook("${path}")(<Widget />).`,
        );
      }
      const props: HookedProps = { store, path, options, element };
      return <Hooked key={element.key ?? undefined} {...props} />;
    };
}
