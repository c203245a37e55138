'use client';
import type { ReactNode } from 'react';
import type { Loose, Path, ValueAt } from '../../values/path-types.js';
import { constant, itemsOf, nodeAt, tracked } from '../../kernel/index.js';
import type { Members, View } from '../../kernel/index.js';
import { listActions } from '../../form/list-actions.js';
import type { FormActions } from '../../form/types.js';
import { ScopeContext, scopeAt, useScope } from '../context.js';
import {
  Field,
  GROUP_MEMBERS,
  ListBinding,
  NodeBinding,
  isHidden,
  stableActions,
  useBinding,
  useField,
} from '../field/index.js';
import type {
  FieldArrayApi,
  FieldArrayProps,
  FieldGroupProps,
  GroupOptions,
  Rendered,
  TypedComponents,
  TypedHooks,
} from '../field/index.js';
import { memo } from '../react.js';
import { hasSameProps } from '../same-props.js';

/**
 * `Field`, `FieldGroup`, `FieldArray` and their hooks, with names and values checked against
 * `Values`. For a piece of form that is used in several places.
 *
 * @example
 * const { Field } = typedComponents<Address>();
 */
export function typedComponents<Values>(): TypedComponents<Values> & TypedHooks<Values> {
  return { ...COMPONENTS, ...({ useField, useFieldArray } as TypedHooks) };
}

const LIST_MEMBERS: Members<Rendered> = {
  ...GROUP_MEMBERS,
  ...tracked<Rendered>({ items: ({ node }) => itemsOf(node) }),
  ...stableActions(listActions),
};

function provide(view: View<Rendered>, props: FieldGroupProps | FieldArrayProps): ReactNode {
  if (isHidden(view)) return null;
  const { scope, keys, options } = view.source;
  const content = props.render ?? props.children;
  return (
    <ScopeContext.Provider value={scopeAt(nodeAt(scope, keys), options.disabled, options.readOnly)}>
      {typeof content === 'function' ? content(view.expose()) : content}
    </ScopeContext.Provider>
  );
}

/**
 * Makes the names inside it relative to `name`. It renders no element, and its rules see the whole
 * group's value.
 *
 * @example
 * <FieldGroup name="address"><Field name="city" label="City" /></FieldGroup>
 */
export const FieldGroup = /* @__PURE__ */ memo(function FieldGroup(props: FieldGroupProps) {
  const scope = useScope('<FieldGroup>');
  return provide(useBinding(NodeBinding, GROUP_RENDER_PROPS, scope, props.name, props), props);
}, hasSameProps) as <Value = Loose>(props: FieldGroupProps<NoInfer<Value>>) => ReactNode;

/**
 * A group whose children are rows. Each row's value, errors, focus and pending checks move with it.
 *
 * @example
 * <FieldArray name="tags">
 *   {({ items }) => items.map(({ key, index }) => <Field key={key} name={index} label="Tag" />)}
 * </FieldArray>
 */
export function FieldArray<List = Loose>(props: FieldArrayProps<NoInfer<List>>): ReactNode;
export function FieldArray(props: FieldArrayProps): ReactNode {
  const scope = useScope('<FieldArray>');
  return provide(useBinding(ListBinding, LIST_RENDER_PROPS, scope, props.name, props), props);
}

/**
 * Connects a component to a list. Unlike `FieldArray` it makes no names relative, so a row is
 * named in full.
 *
 * @example
 * const { items, append } = useFieldArray('tags');
 * items.map(({ key, index }) => <Field key={key} name={`tags.${index}`} />);
 */
export function useFieldArray<Values, Name extends string>(
  name: Path<NoInfer<Values>, Name>,
  options: GroupOptions<NoInfer<ValueAt<Values, Name>>> & { form: FormActions<Values, Loose> },
): FieldArrayApi<ValueAt<Values, Name>>;
export function useFieldArray<List = Loose>(
  name: string | number,
  options?: GroupOptions<NoInfer<List>>,
): FieldArrayApi<List>;
export function useFieldArray(
  name: string | number,
  options: GroupOptions & { form?: unknown } = {},
): FieldArrayApi {
  return useBinding(
    ListBinding,
    LIST_MEMBERS,
    useScope('useFieldArray', options.form),
    name,
    options,
  ).expose();
}

// The same components serve every type, so choosing the typed ones remounts nothing.
export const COMPONENTS = { Field, FieldGroup, FieldArray } as TypedComponents;

const GROUP_RENDER_PROPS = { ...GROUP_MEMBERS, ...constant<Rendered>(COMPONENTS) };
const LIST_RENDER_PROPS = { ...LIST_MEMBERS, ...constant<Rendered>(COMPONENTS) };
