/** Tells when no input can have left the page, which spares a keystroke a look at each of them. */
import { currentDocument, isDomElement } from './elements.js';

/** Gives a function that tells whether `inputs` are sure to be where they are now. */
export function watchForRemovals(inputs: Iterable<unknown>): () => boolean {
  const page = currentDocument();
  const Observer = page?.defaultView?.MutationObserver;
  // What happens in a shadow root or a frame is not reported.
  const isOnPage = (input: unknown): boolean => isDomElement(input) && input.getRootNode() === page;
  if (!Observer || ![...inputs].every(isOnPage)) return () => false;
  let hasChanged = false;
  const stop = (): void => {
    hasChanged = true;
    observer.disconnect();
  };
  const observer = new Observer(stop);
  observer.observe(page, { childList: true, subtree: true });
  return () => {
    if (observer.takeRecords().length) stop();
    return !hasChanged;
  };
}
