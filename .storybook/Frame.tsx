import { Fragment, useState, type ReactNode } from 'react';
import { Prose } from '../stories/Prose.js';
import { InspectorSlot } from './inspector-slot.js';

interface FrameProps {
  /** What the story shows. Text between backticks is set as code. */
  summary: string;
  children: ReactNode;
}

/** The page around every story: what it shows, the form, and the form's inspector. */
export function Frame({ summary, children }: FrameProps): ReactNode {
  const [slot, setSlot] = useState<HTMLElement | null>(null);
  const [attempt, setAttempt] = useState(0);

  return (
    <div className="frame">
      <header className="frame-header">
        <p>
          <Prose text={summary} />
        </p>
        <button type="button" onClick={() => setAttempt(attempt + 1)}>
          Start over
        </button>
      </header>
      <main className="example">
        <InspectorSlot value={slot}>
          <Fragment key={attempt}>{children}</Fragment>
        </InspectorSlot>
      </main>
      <aside className="frame-inspector" aria-label="Live state" ref={setSlot} />
    </div>
  );
}
