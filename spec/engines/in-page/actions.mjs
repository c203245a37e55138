/** The actions that Playwright, too, does by script rather than with a key or a pointer. */

/** Inputs that have no text to select and replace. */
const PICKED = ['color', 'date', 'datetime-local', 'month', 'range', 'time', 'week'];

function announceChange(element) {
  element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  element.dispatchEvent(new Event('change', { bubbles: true }));
}

export function measure(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x, y, width, height };
}

/** Brings the element into view, and gives its centre. */
export function aim(element) {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const { x, y, width, height } = measure(element);
  return [x + width / 2, y + height / 2];
}

/** Engines differ in where focus puts the caret. Playwright puts it at the start. */
export function focusForTyping(element) {
  if (element.getRootNode().activeElement === element) return;
  element.focus();
  if (element.localName === 'input' && element.selectionStart !== null) {
    element.setSelectionRange(0, 0);
  }
}

export function fill(element, text) {
  element.focus();
  if (PICKED.includes(element.type)) {
    // React replaces the element's own setter, and ignores a change that was made through it.
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(element, text);
    if (element.value !== text) throw new Error(`A ${element.type} input cannot hold "${text}".`);
    return announceChange(element);
  }
  if (element.select) element.select();
  else getSelection().selectAllChildren(element);
  document.execCommand(text ? 'insertText' : 'delete', false, text);
}

export function select(element, wanted) {
  const chosen = wanted.map((text) => {
    const option = [...element.options].find(({ value, label }) => [value, label].includes(text));
    if (!option) throw new Error(`There is no option "${text}".`);
    return option;
  });
  element.selectedIndex = -1;
  for (const option of chosen) option.selected = true;
  announceChange(element);
}

export function setFiles(element, files) {
  const transfer = new DataTransfer();
  for (const { name, mimeType, bytes } of files) {
    transfer.items.add(new File([new Uint8Array(bytes)], name, { type: mimeType }));
  }
  element.files = transfer.files;
  announceChange(element);
}
