'use client';
import type { ElementType, ForwardedRef, ReactNode } from 'react';
import type { LooseValues } from '../../values/path-types.js';
import { View } from '../../kernel/index.js';
import type { Store } from '../../kernel/index.js';
import type { InferredOptions, OutputOf, ValuesOf } from '../../form/inference.js';
import type { FormActions, FormOptions } from '../../form/types.js';
import { ScopeContext } from '../context.js';
import { hostOf } from '../host/index.js';
import type { Props } from '../merge-props.js';
import { Fragment, forwardRef, takesRef } from '../react.js';
import { Watcher, useCommit, useWatcher } from '../subscription/index.js';
import type { Position } from '../subscription/index.js';
import { rootPosition } from './form-view.js';
import type { FormLayoutProps, FormProps } from './types.js';
import { useConnectedForm } from './use-form.js';

const OPTION_NAMES: readonly (keyof FormOptions)[] = [
  'defaultValues',
  'defaultErrors',
  'defaultTouches',
  'reinitialize',
  'values',
  'onChange',
  'errors',
  'schema',
  'types',
  'errorMessages',
  'customRules',
  'locale',
  'timeZone',
  'debounce',
  'showErrorsOn',
  'errorDelay',
  'focusOnError',
  'announceErrors',
  'meta',
  'onSubmit',
  'onInvalid',
  'onError',
  'action',
];

class FlushWatcher extends Watcher {
  override committed({ node }: Position): void {
    hostOf(node.store).committed(this);
  }

  override detach(): void {
    if (this.node) hostOf(this.node.store).dropFlusher(this);
    super.detach();
  }
}

/** Renders nothing. Fields have it render, so that its commit can deal with all of theirs at once. */
function Flusher({ store }: { store: Store }): null {
  useCommit(useWatcher(FlushWatcher), new View(rootPosition(store), {}));
  return null;
}

function FormComponent(props: Omit<FormProps, 'ref'>, ref: ForwardedRef<unknown>): ReactNode {
  const { form: given, children, render, as: Element = 'form', ...rest } = props;
  const options: Props = {};
  const passed: Props = { ...rest, ref: ref ?? undefined };
  for (const name of OPTION_NAMES) {
    if (passed[name] !== undefined) options[name] = passed[name];
    delete passed[name];
  }
  // A component may have a prop of that name itself.
  if (typeof Element !== 'string' && options.timeZone) passed.timeZone = options.timeZone;
  const [form, store] = useConnectedForm(options, given);

  let content = render ?? children;
  if (typeof content === 'function') content = content(form);
  else if (Element !== Fragment) {
    // A component may well render a `<form>`, but another HTML element is none.
    const isForm = Element === 'form' || typeof Element !== 'string';
    const elementProps: Props = isForm ? form.getFormProps(passed) : passed;
    if (!takesRef(Element)) delete elementProps.ref;
    content = <Element {...elementProps}>{content}</Element>;
  }
  return (
    <ScopeContext.Provider value={store.root}>
      {content}
      <Flusher store={store} />
    </ScopeContext.Provider>
  );
}

/**
 * Holds a form's state and provides it to the fields inside. With a render function it renders no
 * element of its own; with plain children it renders the `<form>`.
 *
 * @example
 * <Form defaultValues={{ email: '' }} onSubmit={save}>
 *   <Field name="email" label="Email" type="email" required />
 *   <button>Save</button>
 * </Form>
 */
export const Form = /* @__PURE__ */ forwardRef(FormComponent) as <
  Values = LooseValues,
  Output = Values,
  Definition = unknown,
  Defaults = unknown,
  As extends ElementType = 'form',
>(
  props: InferredOptions<Values, Output, Definition, Defaults> &
    NoInfer<
      FormLayoutProps<
        ValuesOf<Values, Definition, Defaults>,
        OutputOf<Values, Output, Definition, Defaults>,
        As
      >
    > & {
      /** A form from `useForm` or `createForm`, to provide in place of a new one. */
      form?: FormActions<Values, Output> | undefined;
      as?: As | ElementType | undefined;
    },
) => ReactNode;
