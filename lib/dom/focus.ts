import { isObject } from '../values/structure.js';
import { fieldOf, pathOf, walk } from '../kernel/index.js';
import type { FieldNode } from '../kernel/index.js';
import { currentDocument, isDomElement } from './elements.js';

const FOCUSABLE =
  ':is(input,select,textarea,button,[tabindex],[contenteditable]):not([type=hidden],[aria-hidden=true],:disabled)';

function compareOrder(a: Element | undefined, b: Element | undefined): number {
  if (a === b) return 0;
  if (!a || !b) return a ? -1 : 1;
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** A widget that takes no ref can still be found by the `id` or `name` that it was given. */
function elementsNamed(node: FieldNode): unknown[] {
  const page = currentDocument();
  const path = pathOf(node);
  const named = page && path ? [page.getElementById(path), ...page.getElementsByName(path)] : [];
  const form = node.store.page.form;
  return named.filter((element) => element && (!isDomElement(form) || form.contains(element)));
}

/** What could take focus for `node`: its own inputs, or those of the fields in it. */
function inputsOf(node: FieldNode): unknown[] {
  const found: unknown[] = [];
  walk(fieldOf(node), (below) => {
    const inputs = below.bindings.flatMap((binding) => binding.inputs());
    found.push(...inputs, ...(inputs.some(isDomElement) ? [] : elementsNamed(below)));
  });
  return found;
}

function elementsOf(node: FieldNode): HTMLElement[] {
  // Some kits give a proxy for the element, which DOM methods refuse as an argument.
  const unwrapped = (element: HTMLElement): HTMLElement => element.closest('*')!;
  return inputsOf(node).filter(isDomElement).map(unwrapped).sort(compareOrder);
}

/** The nodes with the first element of each, as they stand on the page. Those with none come last. */
export function inPageOrder(nodes: FieldNode[]): [FieldNode, HTMLElement | undefined][] {
  return nodes
    .map((node): [FieldNode, HTMLElement | undefined] => [node, elementsOf(node)[0]])
    .sort(([, a], [, b]) => compareOrder(a, b));
}

function focusElement(element: HTMLElement): boolean {
  // A widget's ref may be its wrapper, and its named input a hidden one beside the real control.
  const around = element.matches('[type=hidden],[aria-hidden=true]')
    ? element.parentElement
    : element;
  const control = element.matches(FOCUSABLE)
    ? element
    : around?.querySelector<HTMLElement>(FOCUSABLE);
  if (!control || control.closest('[hidden]')) return false;
  control.focus();
  return control.matches(':focus') || control.ownerDocument.activeElement === control;
}

function focusWidget(widget: unknown): boolean {
  if (!isObject(widget) || isDomElement(widget) || typeof widget.focus !== 'function') return false;
  const page = currentDocument();
  const before = page?.activeElement;
  widget.focus();
  return !page || page.activeElement !== before;
}

/** Tells whether anything took the focus. */
export function focusNode(node: FieldNode): boolean {
  const elements = elementsOf(node);
  // Of a group of radio buttons, only the chosen one is in the tab order.
  const chosen = node.children ? [] : elements.filter((one) => one.matches('[type=radio]:checked'));
  return [...chosen, ...elements].some(focusElement) || inputsOf(node).some(focusWidget);
}

/** Focuses the top one of `nodes` that can take it. The form as a whole has no input of its own. */
export function focusFirst(nodes: FieldNode[]): boolean {
  return inPageOrder(nodes.filter((node) => node.parent)).some(([node]) => focusNode(node));
}
