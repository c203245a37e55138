/** What an element may have to be before a person could use it. */
import { aim } from './actions.mjs';

export function visible(element) {
  const { width, height } = element.getBoundingClientRect();
  return width > 0 && height > 0 && element.checkVisibility({ visibilityProperty: true });
}

export const enabled = (element) => !element.matches(':disabled, [aria-disabled=true]');

export function uncovered(element) {
  return element.contains(element.getRootNode().elementFromPoint(...aim(element)));
}
