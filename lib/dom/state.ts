import type { Keys } from '../values/path.js';
import type { Binding, FieldNode } from '../kernel/index.js';
import type { InputLike } from './elements.js';
import type { Pager } from './pager.js';

declare module '../kernel/state.js' {
  interface Store {
    page: PageState;
  }
}

export interface PageState {
  /** The `<form>` element, once it is known. */
  form: unknown;
  readonly plainInputs: Map<InputLike, PlainBinding>;
  readonly watchAttributes: (input: InputLike) => void;
  /** The fields of the plain inputs that have left the page since its rows were last in order. */
  departed: Keys[];
  /** The inputs of the rows that the app has rearranged, which the form has yet to move. */
  movedInputs: ReadonlySet<InputLike>;
  /** The lists, and the nodes in or around them, whose change by code React has yet to draw. */
  readonly justWritten: Set<FieldNode>;
  writeCount: number;
  /** The documents and shadow roots that are listened to, while the form is on the page. */
  listening: { roots: Set<Node>; listener: (event: Event) => void } | undefined;
  /** Whether none of `plainInputs` can have left the page since they were last looked at. */
  areInputsInPlace?: (() => boolean) | undefined;
  /** Stops following what is added to the `<form>`, until the next commit. */
  pauseWatching?: (() => void) | undefined;
  pager?: Pager | undefined;
  /** What the pointer is down on. */
  pressed: Element | undefined;
}

export interface PlainBinding extends Binding {
  node: FieldNode;
  /** The input's name when it was last connected. */
  name?: string | undefined;
  /** Its place among the plain inputs, at the last scan. */
  order?: number;
  /** What its rules were compiled from. */
  declared?: [attributes: unknown, isCheckbox: boolean] | undefined;
  /** What the element held when we last read or wrote it. */
  seen?: unknown;
  /** The values of a select's options at the last scan. */
  offered?: string[] | undefined;
  /** It has used our handlers, or been written to, so its text may be the value reformatted. */
  isDriven?: boolean;
  /** It has come to stand for another field, and still shows the last one's value. */
  isReused?: boolean;
  /** Its row has moved or gone, and React has yet to render that, so its name is out of date. */
  isBehind?: boolean;
}
