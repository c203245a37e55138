/** For a form that shows its fields a few at a time. */
import type { FieldNode, Store } from '../kernel/index.js';

export interface Pager {
  /** Takes a press that is not yet to submit, and calls `submit` if it turns out to be. */
  intercept(submit: () => Promise<boolean>): Promise<boolean> | undefined;
  /** Whether `open` can bring the node on screen. */
  canOpen(node: FieldNode): boolean;
  open(node: FieldNode): void;
  /** Whether a page that is off screen has values which failed its fields' own rules. */
  hidesFailure(): boolean;
}

/** Returns a function that takes it away again. */
export function setPager({ page }: Store, pager: Pager): () => void {
  page.pager = pager;
  return () => {
    if (page.pager === pager) page.pager = undefined;
  };
}
