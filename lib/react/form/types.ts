import type { ElementType, FormHTMLAttributes, ReactNode, Ref } from 'react';
import type { Loose, LooseValues } from '../../values/path-types.js';
import type { FormActions, FormHandle, FormOptions } from '../../form/types.js';
import type { ComponentPropsOf, OwnProps, PropGetter, TypedComponents } from '../field/index.js';
import type { Hook } from '../widgets/index.js';

interface FormElementProps {
  onSubmit: (event?: unknown) => void;
  onReset: (event?: unknown) => void;
  noValidate: boolean;
  action?: Loose;
  method?: string;
  ref: (element: Loose) => void;
}

/** What `useForm`, `useFormContext` and the render function of a `Form` give. */
export interface FormApi<Values = Loose, Output = Values>
  extends FormHandle<Values, Output>, TypedComponents<Values> {
  /** Connects any widget. The path is relative to the group that the result is placed in. */
  hook: Hook<Values>;
  getFormProps: PropGetter<FormElementProps>;
  /** With `requireValid` or `requireDirty`, the button is disabled until that holds. */
  getSubmitButtonProps: <const Own extends object = object>(
    props?: Own & OwnProps & { requireValid?: boolean; requireDirty?: boolean },
  ) => Omit<Own, 'requireValid' | 'requireDirty' | 'disabled'> & {
    type: 'submit';
    disabled: boolean;
  };
  getResetButtonProps: PropGetter<{ type: 'reset'; onClick: (event?: unknown) => void }>;
}

type FormAttributes = Omit<FormHTMLAttributes<HTMLFormElement>, keyof FormOptions | 'children'>;

interface FormContent<Values, Output> {
  /** A render function, which renders its own `<form>`; or plain children, which are put in one. */
  children?: ReactNode | ((form: FormApi<Values, Output>) => ReactNode);
  /** A render function, in place of `children`. */
  render?: (form: FormApi<Values, Output>) => ReactNode;
  /** What plain children are put in, in place of `<form>`: `View` or `Fragment`, say. */
  as?: ElementType | undefined;
  ref?: Ref<Loose> | undefined;
}

/** The props of `Form` beside its options. With plain children, any others go to the element. */
export type FormLayoutProps<Values, Output, As = 'form'> = FormContent<Values, Output> &
  (As extends string
    ? FormAttributes
    : ComponentPropsOf<As, keyof FormOptions | keyof FormContent<Values, Output>>);

/** The props of `Form`. */
export interface FormProps<Values = LooseValues, Output = Values>
  extends FormOptions<Values, Output>, FormContent<Values, Output>, FormAttributes {
  /** A form from `useForm` or `createForm`, to provide in place of a new one. */
  form?: FormActions<Values, Output> | undefined;
}
