import FakeTimers from '@sinonjs/fake-timers';

let installed;

/**
 * Fakes timers and `Date` until the end of this spec. Promises stay real. In jsdom, `tick` runs
 * inside `act`, and user-event, `waitFor` and `findBy…` keep working.
 */
export function fakeClock({ now = Date.now() }: { now?: number | Date } = {}) {
  restoreClock();
  const clock = FakeTimers.install({
    now,
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'],
    shouldClearNativeTimers: true,
  });
  installed = clock;
  // Testing Library waits on timers of its own, and only knows how to advance Jest's.
  globalThis.jest = { advanceTimersByTime: (ms) => clock.tick(ms) };

  return {
    /** Moves time on, letting promises settle between timers. */
    async tick(ms = 0) {
      if (!process.env.SPEC_DOM) return void (await clock.tickAsync(ms));
      const { act } = await import('@testing-library/react');
      await act(() => clock.tickAsync(ms));
    },
    /** For `userEvent.setup({ advanceTimers: clock.advanceTimers })`. */
    advanceTimers: (ms: number) => void clock.tick(ms),
    countTimers: () => clock.countTimers(),
  };
}

/** Goes back to real time. The root hooks call this. */
export function restoreClock() {
  installed?.uninstall();
  installed = undefined;
  delete globalThis.jest;
}
