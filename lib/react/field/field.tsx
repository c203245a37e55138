'use client';
import type { ElementType, ReactNode } from 'react';
import { memoised } from '../../values/memoised.js';
import type { Loose, Path, ValueAt } from '../../values/path-types.js';
import { labelText } from '../../validation/index.js';
import { keysTo } from '../../kernel/index.js';
import type { FormActions } from '../../form/types.js';
import { isCheckable, setOwner } from '../../dom/index.js';
import { useScope } from '../context.js';
import { drawable } from '../messages.js';
import { IS_REACT_18, forwardRef, memo, takesRef } from '../react.js';
import { hasSameProps } from '../same-props.js';
import { FieldBinding } from './field-binding.js';
import { declared } from './field-rules.js';
import { isAnnounced, isHidden, shownLabel, shownOf } from './field-state.js';
import { errorId, formOption, useBinding } from './node-binding.js';
import type { Rendered } from './node-binding.js';
import { FIELD_MEMBERS, getHelperProps, getInputProps, warningId } from './prop-getters.js';
import type { FieldView } from './prop-getters.js';
import type { FieldApi, FieldOptions, FieldProps, PropsOfAs } from './types.js';
import { widgetValue } from './widget-value.js';

/**
 * Connects a component to one field, and gives its state, actions and prop getters.
 *
 * @example
 * const { getInputProps, error } = useField('email', { type: 'email', required: true });
 */
export function useField<Values, Name extends string>(
  name: Path<NoInfer<Values>, Name>,
  options: Omit<FieldOptions<NoInfer<ValueAt<Values, Name>>>, 'form'> & {
    form: FormActions<Values, Loose>;
  },
): FieldApi<ValueAt<Values, Name>>;
export function useField<Value = Loose>(
  name: string | number,
  options?: FieldOptions<NoInfer<Value>>,
): FieldApi<Value>;
export function useField(name: string | number, options: { form?: unknown } = {}): FieldApi {
  return useBinding(
    FieldBinding,
    FIELD_MEMBERS,
    useScope('useField', formOption(options)),
    name,
    options,
  ).expose();
}

/** An input must have a label, so the name stands in unless it is labelled in some other way. */
function drawnLabel(rendered: Rendered): ReactNode {
  const { node, options } = rendered;
  const { label, as, type } = options;
  if (label !== undefined) return label;
  const isLabelled = options['aria-label'] ?? options['aria-labelledby'] ?? options.id;
  if (isLabelled || type === 'hidden' || (as && typeof as !== 'string')) return null;
  return (shownLabel(rendered) as ReactNode) ?? labelText(undefined, keysTo(node), undefined);
}

function canWarn(rendered: Rendered): boolean {
  return !!declared(rendered, ({ rules }) => rules.some((rule) => rule.isWarning));
}

/** A ref for the element around a widget, so that the widget's own inputs are not taken as fields. */
const claimFor = memoised((binding: FieldBinding) => (element: HTMLElement | null): void => {
  if (element) setOwner(element, binding);
});

function drawField(view: FieldView, props: FieldProps): ReactNode {
  const { as: Input = 'input', children, helperText } = props;
  const { source } = view;
  const { issues, warnings } = view.read(shownOf);
  const text = view.read(drawnLabel);
  const warning = issues.length ? undefined : warnings[0];
  const inputProps = getInputProps(view, warning && { 'aria-describedby': warningId(source) });
  source.binding.isDrawn = typeof Input === 'string';
  if (!takesRef(Input)) delete inputProps.ref;
  if (typeof Input !== 'string' && 'value' in inputProps && !isCheckable(props)) {
    inputProps.value = widgetValue(view, inputProps.value);
  }
  const label = text ? <label htmlFor={inputProps.id as string}>{text}</label> : null;
  const isLabelLast = isCheckable(props);
  // Firefox keeps an alert that is put into the page quiet only if what is around it says so too.
  const live = isAnnounced(source) ? 'off' : undefined;
  return (
    <div
      data-field={props.type ?? ''}
      aria-live={live}
      ref={source.binding.isDrawn ? undefined : claimFor(source.binding)}
    >
      {!isLabelLast && label}
      <Input {...inputProps}>{children as ReactNode}</Input>
      {isLabelLast && label}
      {helperText ? <small {...getHelperProps(view)}>{helperText}</small> : null}
      {issues[0] && (
        <p id={errorId(source)} role="alert" aria-live={live}>
          {drawable(issues[0].message)}
        </p>
      )}
      {/* Unlike an alert, a status is read out only if it was there before its text. */}
      {(warning || view.read(canWarn)) && (
        <p id={warningId(source)} role="status">
          {drawable(warning?.message)}
        </p>
      )}
    </div>
  );
}

function FieldComponent(props: FieldProps): ReactNode {
  const { name, children, render = typeof children === 'function' ? children : undefined } = props;
  const view = useBinding(
    FieldBinding,
    FIELD_MEMBERS,
    useScope('<Field>', formOption(props)),
    name,
    props,
  );
  if (isHidden(view)) return null;
  return render ? render(view.expose()) : drawField(view, props);
}

/**
 * One input of a form. With a render function you draw it; without, it draws a label, an input,
 * a hint and the error.
 *
 * @example
 * <Field name="email" label="Email" type="email" required />
 */
export const Field = /* @__PURE__ */ memo(
  IS_REACT_18
    ? /* @__PURE__ */ forwardRef((props: Omit<FieldProps, 'ref'>, ref) =>
        FieldComponent({ ...props, ref }),
      )
    : FieldComponent,
  hasSameProps,
) as <Value = Loose, As extends ElementType = 'input'>(
  props: FieldProps<NoInfer<Value>> & PropsOfAs<As>,
) => ReactNode;
