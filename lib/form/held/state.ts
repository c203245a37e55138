declare module '../../kernel/state.js' {
  interface Store {
    held: HeldState;
  }
}

export interface HeldState {
  isOnChangeDue: boolean;
  /** Values given to `onChange` that have not yet come back in the `values` option. */
  unconfirmed: unknown[];
  /** The last edit that the caller seemed to refuse. If it comes back after all, they were late. */
  refused?: unknown;
  isCallerLate: boolean;
}
