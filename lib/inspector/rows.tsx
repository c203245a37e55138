'use client';
import { memo } from 'react';
import type { ReactNode } from 'react';
import { isEqual } from '../values/equality.js';
import type { FieldReport, IssueReport } from './report.js';
import type { RuleReport } from './rules.js';
import { issueStyle, rowStyle, stateStyle, styles } from './styles.js';

/** A rule that adds up a long list reads every row of it. */
const MAX_READS = 8;

export function States({ states }: Pick<FieldReport, 'states'>): ReactNode {
  // The spaces are for screen trackers and for copying. Flex layout ignores them.
  return states.flatMap((state) => [
    ' ',
    <span key={state} style={stateStyle(state)}>
      {state}
    </span>,
  ]);
}

/** One piece of text, so that a test that looks for the message itself finds only the form's. */
function issueText({ rule, message, isWarning, isShown }: IssueReport): string {
  const notes = [isWarning && 'warning', !isShown && 'not shown'].filter(Boolean).join(', ');
  return `${rule}${notes && ` (${notes})`}: ${message}`;
}

function ruleText({ name, phase }: RuleReport): string {
  return phase ? `${name} (${phase})` : name;
}

function readsText({ name, reads }: RuleReport): string {
  const rest = reads.length > MAX_READS ? ` and ${reads.length - MAX_READS} more` : '';
  return `${name} reads ${reads.slice(0, MAX_READS).join(', ')}${rest}`;
}

export function Findings({ issues, rules }: Pick<FieldReport, 'issues' | 'rules'>): ReactNode {
  const dependent = rules.filter((rule) => rule.reads.length);
  return (
    <>
      {issues.map((issue, index) => (
        <div key={index} style={issueStyle(issue.isWarning, issue.isShown)}>
          {issueText(issue)}
        </div>
      ))}
      {rules.length > 0 && <div style={styles.note}>Rules: {rules.map(ruleText).join(', ')}</div>}
      {dependent.map((rule, index) => (
        <div key={index} style={styles.note}>
          <span aria-hidden>↳ </span>
          {readsText(rule)}
        </div>
      ))}
    </>
  );
}

function FieldRowComponent(field: FieldReport): ReactNode {
  return (
    <li style={rowStyle(field.depth)} data-path={field.path}>
      <div style={styles.line}>
        <span style={styles.path}>{field.path}</span>{' '}
        <bdi style={field.isGroup ? styles.summary : styles.value}>{field.value}</bdi>
        <States states={field.states} />
      </div>
      <Findings issues={field.issues} rules={field.rules} />
    </li>
  );
}

export const FieldRow = /* @__PURE__ */ memo(FieldRowComponent, isEqual);
