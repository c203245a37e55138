/** Inline, so that there is no stylesheet to load. `light-dark()` follows the page's `color-scheme`. */
import type { CSSProperties } from 'react';

const INK = 'light-dark(#1c2430, #e4e9f0)';
const MUTED = 'light-dark(#566173, #a2adbd)';
const PAPER = 'light-dark(#ffffff, #171c24)';
const WASH = 'light-dark(#eef1f5, #262e3a)';
const LINE = '1px solid light-dark(#dce1e8, #323c4b)';
const RED = 'light-dark(#ab1f1a, #ffa8a0)';
const AMBER = 'light-dark(#7d4e00, #f2c464)';
const GREEN = 'light-dark(#14663a, #84dba5)';
const BLUE = 'light-dark(#1a53b0, #9cc2ff)';
const MONOSPACE = 'ui-monospace, SFMono-Regular, Menlo, Consolas, monospace';

const STATE_COLORS: Record<string, string | undefined> = {
  valid: GREEN,
  submitted: GREEN,
  invalid: RED,
  unreadable: RED,
  checking: AMBER,
  submitting: AMBER,
  dirty: BLUE,
};

const line: CSSProperties = {
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'baseline',
  gap: '2px 6px',
};
const code: CSSProperties = { fontFamily: MONOSPACE, fontSize: 12, minWidth: 0 };
const control: CSSProperties = {
  boxSizing: 'border-box',
  width: '100%',
  margin: 0,
  padding: '5px 8px',
  border: LINE,
  borderRadius: 6,
  background: WASH,
  color: INK,
  font: 'inherit',
};

type Part =
  | 'panel'
  | 'header'
  | 'title'
  | 'scroller'
  | 'list'
  | 'footer'
  | 'line'
  | 'path'
  | 'value'
  | 'summary'
  | 'note'
  | 'filterLabel'
  | 'filter'
  | 'more';

export const styles: Record<Part, CSSProperties> = {
  panel: {
    boxSizing: 'border-box',
    border: LINE,
    borderRadius: 10,
    background: PAPER,
    color: INK,
    font: '13px/1.45 system-ui, sans-serif',
    textAlign: 'left',
    overflowWrap: 'anywhere',
  },
  header: { display: 'grid', gap: 4, padding: '10px 12px' },
  title: { marginRight: 'auto', fontWeight: 600 },
  scroller: { maxHeight: '75vh', overflowY: 'auto' },
  list: { margin: 0, padding: 0, listStyle: 'none' },
  footer: { padding: '8px 12px', borderTop: LINE, color: MUTED },
  line,
  path: { ...code, fontWeight: 600 },
  value: { ...code, marginRight: 'auto', color: BLUE, whiteSpace: 'pre-wrap' },
  summary: { ...code, marginRight: 'auto', color: MUTED },
  note: { color: MUTED, fontSize: 12 },
  filterLabel: {
    display: 'flex',
    alignItems: 'center',
    gap: 8,
    margin: 0,
    color: MUTED,
    font: 'inherit',
    whiteSpace: 'nowrap',
  },
  filter: { ...control, minWidth: 0 },
  more: { ...control, cursor: 'pointer' },
};

export function rowStyle(depth: number): CSSProperties {
  // Past a few levels a narrow column would have no room left, and the path tells the rest.
  const indent = 12 + Math.min(depth, 4) * 12;
  return {
    display: 'grid',
    gap: 3,
    margin: 0,
    padding: `7px 12px 7px ${indent}px`,
    borderTop: LINE,
  };
}

export function stateStyle(state: string): CSSProperties {
  const color = STATE_COLORS[state] ?? MUTED;
  return {
    padding: '0 7px',
    borderRadius: 9,
    background: WASH,
    color,
    fontSize: 11,
    fontWeight: 500,
  };
}

export function issueStyle(isWarning: boolean, isShown: boolean): CSSProperties {
  const color = isWarning ? AMBER : RED;
  const borderLeft = `2px ${isShown ? 'solid' : 'dotted'} ${color}`;
  return { paddingLeft: 7, borderLeft, color: isShown ? color : MUTED, fontSize: 12 };
}
