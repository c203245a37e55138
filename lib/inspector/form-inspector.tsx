'use client';
import { useEffect, useState } from 'react';
import type { ReactNode, SyntheticEvent } from 'react';
import { isEqual } from '../values/equality.js';
import type { Loose } from '../values/path-types.js';
import { flush, listen } from '../kernel/index.js';
import type { Store } from '../kernel/index.js';
import type { FormActions } from '../form/types.js';
import { secretsOf } from '../dom/index.js';
import { useScope } from '../react/context.js';
import { reportForm } from './report.js';
import type { FormReport } from './report.js';
import { FieldRow, Findings, States } from './rows.js';
import { styles } from './styles.js';

/** How many fields are drawn at first, and how many more at each request. */
const PAGE_SIZE = 50;

/** The props of `FormInspector`. */
export interface FormInspectorProps<Values = Loose> {
  /** A form from `useForm` or `createForm`. Default: the enclosing `<Form>`. */
  form?: FormActions<Values, Loose> | undefined;
}

/** There is none until the inputs have mounted, as only they can say which values are secret. */
function useReport(store: Store, filter: string, limit: number): FormReport | undefined {
  const [report, setReport] = useState<FormReport>();
  useEffect(() => {
    let last: FormReport | undefined;
    const update = (): void => {
      const next = reportForm(store, filter, limit);
      if (!isEqual(last, next)) setReport((last = next));
    };
    // This listens first, so a secret is known before it is reported.
    const stopFollowing = secretsOf(store).follow();
    flush(store);
    update();
    const stopListening = listen(store, update);
    return () => {
      stopFollowing();
      stopListening();
    };
  }, [store, filter, limit]);
  return report;
}

/** The handlers on a `<form>` around the inspector would take its filter for a field. */
function keepInside(event: SyntheticEvent): void {
  event.stopPropagation();
}

function Filter({ text, onChange }: { text: string; onChange(text: string): void }): ReactNode {
  return (
    <div onChange={keepInside} onInput={keepInside} onBlur={keepInside} onKeyDown={keepInside}>
      <label style={styles.filterLabel}>
        Filter by path
        {/* Naming a form that does not exist keeps Enter from submitting the one around it. */}
        <input
          type="search"
          form="formkeel-no-form"
          style={styles.filter}
          value={text}
          onChange={(event) => onChange(event.target.value)}
        />
      </label>
    </div>
  );
}

/**
 * Shows a form's live tree: each field's value, state and issues, and what its rules depend on.
 * Secrets are masked.
 *
 * @example
 * <Form onSubmit={save}>
 *   <Field name="email" label="Email" required />
 *   <FormInspector />
 * </Form>
 */
export function FormInspector<Values>(props: FormInspectorProps<Values>): ReactNode {
  const { store } = useScope('<FormInspector>', props.form);
  const [filter, setFilter] = useState<string>();
  const [limit, setLimit] = useState(PAGE_SIZE);
  const report = useReport(store, filter ?? '', limit);
  const isLarge = report?.hasMore || limit > PAGE_SIZE || filter !== undefined;

  return (
    <div role="group" aria-label="Form inspector" dir="ltr" lang="en" style={styles.panel}>
      <div style={styles.header}>
        <div style={styles.line}>
          <span style={styles.title}>Form inspector</span>
          {report && <States states={report.states} />}
        </div>
        {report && <Findings issues={report.issues} rules={report.rules} />}
        {isLarge && <Filter text={filter ?? ''} onChange={setFilter} />}
      </div>
      {report && (
        // Whatever scrolls has to be reachable by keyboard.
        <div role="group" aria-label="Inspected tree" tabIndex={0} style={styles.scroller}>
          <ul style={styles.list}>
            {report.fields.map((field) => (
              <FieldRow key={`values ${field.path}`} {...field} />
            ))}
            {report.meta.map((field) => (
              <FieldRow key={field.path} {...field} />
            ))}
          </ul>
          {!report.fields.length && !report.meta.length && (
            <div style={styles.footer}>{filter ? 'No path matches.' : 'No fields yet.'}</div>
          )}
          {report.hasMore && (
            <div style={styles.footer}>
              <button type="button" style={styles.more} onClick={() => setLimit(limit + PAGE_SIZE)}>
                Show more fields
              </button>
            </div>
          )}
        </div>
      )}
    </div>
  );
}
