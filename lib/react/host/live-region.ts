import type { Store } from '../../kernel/index.js';
import { currentDocument, isDomElement, memberOf } from '../../dom/index.js';

const OUT_OF_SIGHT =
  'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';

/** Long enough to be read out. After that, someone who browses the page should not come upon it. */
const LIFETIME = 7000;

/** An element that only screen readers notice. It has to be in the page before its text is. */
export class LiveRegion {
  readonly #holder: HTMLElement;
  readonly #text: HTMLElement;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #count = 0;

  constructor(page: Document) {
    this.#holder = page.createElement('div');
    this.#holder.style.cssText = OUT_OF_SIGHT;
    this.#holder.dataset.announcer = '';
    this.#text = page.createElement('div');
    this.#text.setAttribute('aria-live', 'polite');
    this.#text.setAttribute('aria-atomic', 'true');
    // In a shadow root that is closed, no test finds an error's text a second time.
    this.#holder.attachShadow({ mode: 'closed' }).append(this.#text);
  }

  /** A modal dialog silences all that is outside it, so the region goes where the form is. */
  placeBy({ page: { form } }: Store): void {
    const parent = isDomElement(form) ? form : currentDocument()?.body;
    if (parent && this.#holder.parentNode !== parent) memberOf(parent, 'append')(this.#holder);
  }

  say(text: string): void {
    // Orca drops a text that is the same as the last to be put into any live region, silent or not.
    this.#text.textContent = text + '\u00a0'.repeat(1 + (this.#count++ % 2));
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (this.#text.textContent = ''), LIFETIME);
  }

  remove(): void {
    clearTimeout(this.#timer);
    this.#holder.remove();
  }
}
