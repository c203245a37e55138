import { splitPath } from '../values/path.js';
import { isObject } from '../values/structure.js';
import { fieldOf, findNode, isWithin, pathOf, walk } from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import { currentDocument, isDomElement, memberOf, rootOf } from './elements.js';
import { nodeOfInput } from './owners.js';

const FOCUSABLE =
  ':is(input,select,textarea,button,[tabindex],[contenteditable]):not([type=hidden],[aria-hidden=true],:disabled)';
const FORM_BUTTON = 'button:not([type],[role]),[type=submit],[type=reset]';

function compareOrder(a: Element | undefined, b: Element | undefined): number {
  if (a === b) return 0;
  if (!a || !b) return a ? -1 : 1;
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** A widget that takes no ref can still be found by the `id` or `name` that it was given. */
function elementsNamed(node: FieldNode): unknown[] {
  const { form } = node.store.page;
  const path = pathOf(node);
  const scope = isDomElement(form) ? form : currentDocument();
  if (!scope || !path) return [];
  const quoted = JSON.stringify(path);
  return [...memberOf(scope, 'querySelectorAll')(`[id=${quoted}],[name=${quoted}]`)];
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

/** Whether `element` is, as far as can be told, the input of some other field. */
function isForeign(element: Element, node: FieldNode): boolean {
  const owner = nodeOfInput(node.store, element);
  if (owner) return !isWithin(owner, fieldOf(node));
  const keys = splitPath(element.getAttribute('name') || element.id);
  const named = keys?.length ? findNode(node.store.root, keys) : undefined;
  return !!named?.bindings.length && !isWithin(named, fieldOf(node));
}

function controlIn(element: Element | null): HTMLElement | undefined {
  if (element?.matches(FOCUSABLE)) return element as HTMLElement;
  return element?.querySelector<HTMLElement>(FOCUSABLE) ?? undefined;
}

/** The control of a widget whose `name` is on a hidden input beside it. */
function controlBeside(hidden: HTMLElement, node: FieldNode): HTMLElement | undefined {
  const holdsOthers = (element: Element): boolean =>
    [element, ...element.querySelectorAll('*')].some((one) => isForeign(one, node));
  const parent = hidden.parentElement;
  if (parent && parent !== node.store.page.form && !holdsOthers(parent)) return controlIn(parent);
  const neighbours = [hidden.previousElementSibling, hidden.nextElementSibling].flatMap((one) => {
    const control = one && !holdsOthers(one) && controlIn(one);
    return control && !control.matches(FORM_BUTTON) ? control : [];
  });
  // Between two widgets there is no telling, except that Radix Select's mirror follows its button.
  return neighbours.length === 1 || hidden.matches('select') ? neighbours[0] : undefined;
}

function openDetailsAround(element: Element): void {
  const details = memberOf(element, 'closest')('details:not([open])');
  if (!details) return;
  if (memberOf(element, 'closest')('summary')?.parentElement !== details) {
    details.toggleAttribute('open');
  }
  if (details.parentElement) openDetailsAround(details.parentElement);
}

function focusElement(element: HTMLElement, node: FieldNode): boolean {
  // A widget's ref may be its wrapper, and its named input a hidden one beside the real control.
  const isHidden = element.matches('[type=hidden],[aria-hidden=true]');
  const control = isHidden ? controlBeside(element, node) : controlIn(element);
  if (!control || control.closest('[hidden]')) return false;
  openDetailsAround(control);
  control.focus();
  // WebKit does not always scroll to what it focuses.
  control.scrollIntoView?.({ block: 'nearest' });
  // A group such as Radix's radio buttons hands the focus on to one of its items.
  return control.matches(':focus') || control.contains(rootOf(control)?.activeElement ?? null);
}

/** What has the focus, in the root that the form is in. */
export function focusedElement({ page }: Store): Element | null | undefined {
  return rootOf(page.form)?.activeElement;
}

function focusWidget(widget: unknown, store: Store): boolean {
  if (!isObject(widget) || isDomElement(widget) || typeof widget.focus !== 'function') return false;
  const before = focusedElement(store);
  widget.focus();
  return !currentDocument() || focusedElement(store) !== before;
}

/** Tells whether anything took the focus. */
export function focusNode(node: FieldNode): boolean {
  const elements = elementsOf(node);
  // Of a group of radio buttons, only the chosen one is in the tab order.
  const chosen = node.children ? [] : elements.filter((one) => one.matches('[type=radio]:checked'));
  return (
    [...chosen, ...elements].some((element) => focusElement(element, node)) ||
    inputsOf(node).some((widget) => focusWidget(widget, node.store))
  );
}

/** Focuses the top one of `nodes` that can take it, and gives it. The form itself has no input. */
export function focusFirst(nodes: FieldNode[]): FieldNode | undefined {
  return inPageOrder(nodes.filter((node) => node.parent)).find(([node]) => focusNode(node))?.[0];
}
