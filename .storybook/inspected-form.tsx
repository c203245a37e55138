// What `formkeel` resolves to in the Storybook: the library, with a `Form` that also draws the
// inspector beside the story. The examples need no line for it, so they can be copied as they are.
import { useContext, type ComponentType, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Form as LibraryForm } from '../lib/index.js';
import { FormInspector } from '../lib/inspector/index.js';
import { InspectorSlot } from './inspector-slot.js';

export * from '../lib/index.js';

type Render = (form: unknown) => ReactNode;

interface Content {
  children?: ReactNode | Render;
  render?: Render;
}

// Only the content is looked at here; the examples are type-checked against the real `Form`.
const BaseForm = LibraryForm as ComponentType<Content>;

export function Form({ children, render, ...props }: Content): ReactNode {
  const slot = useContext(InspectorSlot);
  const content = render ?? children;
  const withInspector = (node: ReactNode): ReactNode => (
    <>
      {node}
      {slot && createPortal(<FormInspector />, slot)}
    </>
  );

  return (
    <BaseForm {...props}>
      {typeof content === 'function'
        ? (form) => withInspector(content(form))
        : withInspector(content)}
    </BaseForm>
  );
}
