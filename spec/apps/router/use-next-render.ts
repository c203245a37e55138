import { startTransition, useEffect, useState } from 'react';

/** Gives a function that resolves once the router's pending updates are on screen. */
export function useNextRender() {
  const [waiting, setWaiting] = useState<{ resolve(): void }>();
  useEffect(() => waiting?.resolve(), [waiting]);
  return () => new Promise<void>((resolve) => startTransition(() => setWaiting({ resolve })));
}
