import type { ReactNode } from 'react';
import propsByComponent from 'virtual:props';
import { Prose } from '../Prose.js';

export interface Prop {
  name: string;
  type: string;
  description: string;
  isRequired: boolean;
}

/** The props of one of the library's components, required ones first. */
export function PropsTable({ of }: { of: string }): ReactNode {
  const props = [...(propsByComponent[of] ?? [])].sort(
    (a, b) => Number(b.isRequired) - Number(a.isRequired),
  );
  return (
    <table className="props sb-unstyled" aria-label="Props">
      <thead>
        <tr>
          <th>Prop</th>
          <th>Type</th>
          <th>Meaning</th>
        </tr>
      </thead>
      <tbody>
        {props.map(({ name, type, description, isRequired }) => (
          <tr key={name}>
            <th scope="row">
              <code>{name}</code> {isRequired && <small>required</small>}
            </th>
            <td>
              <code>{type}</code>
            </td>
            <td>
              <Prose text={description} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
