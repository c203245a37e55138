import { useFormContext } from 'formkeel';
import { useEffect } from 'react';
import { useBlocker } from 'react-router';

/** Holds a navigation back until the form is saved, or the user gives the edits up. */
export function LeaveGuard() {
  const { isDirty, isSubmitting } = useFormContext();
  const blocker = useBlocker(isDirty);

  useEffect(() => {
    if (blocker.state === 'blocked' && !isDirty) blocker.proceed();
  }, [blocker, isDirty]);

  if (blocker.state !== 'blocked' || !isDirty || isSubmitting) return null;
  return (
    <div role="alertdialog" aria-label="Unsaved changes">
      <button type="button" onClick={() => blocker.reset()}>
        Stay
      </button>
      <button type="button" onClick={() => blocker.proceed()}>
        Leave
      </button>
    </div>
  );
}
