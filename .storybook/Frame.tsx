import { Fragment, useState, useSyncExternalStore, type ReactNode } from 'react';
import { playingStory, requestPlay, subscribeToPlayback } from '../stories/playback.js';
import { Prose } from '../stories/Prose.js';
import { InspectorSlot } from './inspector-slot.js';

interface FrameProps {
  storyId: string;
  /** What the story shows. Text between backticks is set as code. */
  summary: string;
  /** Keeps the examples' own styles away from the form. */
  isBare?: boolean;
  children: ReactNode;
}

/** The page around every story: what it shows, the form, and the form's inspector. */
export function Frame({ storyId, summary, isBare, children }: FrameProps): ReactNode {
  const [slot, setSlot] = useState<HTMLElement | null>(null);
  const [attempt, setAttempt] = useState(0);
  const isPlaying = useSyncExternalStore(subscribeToPlayback, playingStory) === storyId;

  return (
    <div className="frame">
      <header className="frame-header">
        <p>
          <Prose text={summary} />
        </p>
        <div className="frame-buttons">
          <button type="button" disabled={isPlaying} onClick={() => requestPlay(storyId)}>
            Watch a demo
          </button>
          {/* Nothing but a reload stops a play function. */}
          <button
            type="button"
            onClick={() => (isPlaying ? location.reload() : setAttempt(attempt + 1))}
          >
            Start over
          </button>
        </div>
      </header>
      <main className={isBare ? 'card' : 'card example'}>
        <InspectorSlot value={slot}>
          <Fragment key={attempt}>{children}</Fragment>
        </InspectorSlot>
      </main>
      <aside className="frame-inspector" aria-label="Live state" ref={setSlot} />
    </div>
  );
}
