import type { ReactNode } from 'react';

/** Text in which whatever stands between backticks is set as code. */
export function Prose({ text }: { text: string }): ReactNode {
  return text.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));
}
