'use client';
import type { HTMLAttributes, ReactNode } from 'react';
import { reuse } from '../../values/equality.js';
import { localePack } from '../../validation/index.js';
import type { Issue } from '../../validation/index.js';
import { NONE, View } from '../../kernel/index.js';
import { nodesInError } from '../../form/errors/index.js';
import { hasFailed } from '../../form/submit/index.js';
import { inPageOrder } from '../../dom/index.js';
import { useScope } from '../context.js';
import { isAnnounced } from '../field/index.js';
import { noteErrorsRead } from '../host/index.js';
import { drawable } from '../messages.js';
import { useId } from '../react.js';
import { Watcher, useCommit, useWatcher } from '../subscription/index.js';
import type { Position } from '../subscription/index.js';
import { rootPosition } from './form-view.js';

/** One line of an `ErrorSummary`. */
export interface ErrorSummaryItem extends Issue {
  /** A link to the field's input. There is none if that is not on the page. */
  href: string | undefined;
}

/** The props of `ErrorSummary`. Any others go to its element. */
export interface ErrorSummaryProps extends Omit<
  HTMLAttributes<HTMLDivElement>,
  'title' | 'children'
> {
  /** The heading. The locale has a default. */
  title?: ReactNode;
  /** Draws the summary in place of the default. Called only while there are errors. */
  children?: (items: ErrorSummaryItem[]) => ReactNode;
}

interface Summary extends Position {
  items?: ErrorSummaryItem[];
}

function itemsOf(summary: Summary): ErrorSummaryItem[] {
  const { store } = summary.node;
  if (!hasFailed(store)) return NONE;
  const nodes = nodesInError(store);
  // Until the form has mounted, the page is not known on the server either.
  const elements = new Map(store.isStarted ? inPageOrder(nodes.filter((node) => node.parent)) : []);
  const items = [...new Set([...elements.keys(), ...nodes])].map((node) => {
    const element = elements.get(node);
    const offPage = store.page.pager?.canOpen(node) ? '#' : undefined;
    return { ...node.shown.issues[0]!, href: element ? `#${element.id}` : offPage };
  });
  return (summary.items = reuse(summary.items, items));
}

function defaultTitle({ node }: Position): string {
  return localePack(node.store.wording.locale)?.summaryTitle ?? 'Please correct the following:';
}

/**
 * After a failed submit, lists the errors in the order of the page. Each is a link that focuses its
 * input; one with no input on the page is listed as text.
 *
 * @example
 * <Form onSubmit={save}><ErrorSummary />…</Form>
 */
export function ErrorSummary({ title, children, ...rest }: ErrorSummaryProps): ReactNode {
  const { store } = useScope('<ErrorSummary>');
  const titleId = useId();
  const watcher = useWatcher(Watcher);
  const view = new View<Summary>(rootPosition(store, watcher), {});
  useCommit<Summary>(watcher, view);
  if (process.env.NODE_ENV !== 'production') noteErrorsRead(store);

  const items = view.read(itemsOf);
  if (!items.length) return null;
  if (children) return children(items);
  const role = isAnnounced(view.source) ? undefined : 'alert';
  return (
    // The fields announce their own messages, so only the title and the errors with no field do here.
    <div role="group" aria-labelledby={titleId} data-error-summary="" {...rest}>
      <p id={titleId} role={role}>
        {title ?? view.read(defaultTitle)}
      </p>
      <ul>
        {items.map(({ path, message, href }) => (
          <li key={path}>
            {href ? (
              <a
                href={href}
                onClick={(event) => {
                  event.preventDefault();
                  store.actions.focus(path);
                }}
              >
                {drawable(message)}
              </a>
            ) : (
              <span role={role}>{drawable(message)}</span>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
