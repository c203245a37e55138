// Storybook plays a story as it opens, which would leave its form filled in. These stories open at
// rest, and play when they are remounted: by the frame's button, or from the Interactions panel.
import type { StoryContext } from '@storybook/react-vite';
import {
  FORCE_REMOUNT,
  STORY_FINISHED,
  STORY_RENDER_PHASE_CHANGED,
} from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';

type Play = (
  context: Pick<StoryContext, 'id' | 'canvasElement' | 'globals' | 'args'>,
) => Promise<void>;

const channel = addons.getChannel();
const listeners = new Set<() => void>();
let playing: string | undefined;
let delay = 0;

function setPlaying(storyId: string | undefined): void {
  playing = storyId;
  for (const listener of listeners) listener();
}

channel.on(FORCE_REMOUNT, ({ storyId }: { storyId: string }) => setPlaying(storyId));

/** The id of the story that has been asked to play, until it has finished. */
export const playingStory = (): string | undefined => playing;

/** Milliseconds between the keys that a play function types. It is the global `keyDelay`. */
export const keyDelay = (): number => delay;

export function subscribeToPlayback(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function requestPlay(storyId: string): void {
  const remount = (): void => channel.emit(FORCE_REMOUNT, { storyId });
  setPlaying(storyId);
  // A remount during the accessibility check of a story that has just opened would reload the page.
  if (channel.last(STORY_RENDER_PHASE_CHANGED)[0].newPhase === 'finished') remount();
  else channel.once(STORY_FINISHED, remount);
}

/** A story's play function, which does nothing until a visitor asks for it. */
export function onRequest(play: Play): Play {
  return async (context) => {
    if (playing !== context.id) return;
    delay = Number(context.globals.keyDelay);
    try {
      await play(context);
    } finally {
      setPlaying(undefined);
    }
  };
}
