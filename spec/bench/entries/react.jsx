import { memo, useEffect, useId, useState } from 'react';
import { check, COLUMNS, drawField, RowButtons, SubmitButton } from './shared.jsx';

/** Holds its own text, and notes each change in `record` for the submit handler to read. */
function TextField({ name, label, record, setErrorCount }) {
  const [value, setValue] = useState(record[label]);
  const error = check(value);
  useEffect(() => {
    if (!error) return;
    setErrorCount((count) => count + 1);
    return () => setErrorCount((count) => count - 1);
  }, [error, setErrorCount]);

  function onChange(event) {
    record[label] = event.target.value;
    setValue(event.target.value);
  }
  return drawField(useId(), label, { name, value, onChange }, error);
}

function FormElement({ submit, errorCount, children }) {
  function onSubmit(event) {
    event.preventDefault();
    submit();
  }
  return (
    <form onSubmit={onSubmit} noValidate>
      {children}
      <SubmitButton disabled={errorCount > 0} />
    </form>
  );
}

const isValid = (record) => !Object.values(record).some(check);

const FieldList = memo(function FieldList({ names, record, setErrorCount }) {
  return names.map((name) => (
    <TextField key={name} name={name} label={name} record={record} setErrorCount={setErrorCount} />
  ));
});

export function Fields({ names, defaults, onSubmit }) {
  const [record] = useState(() => ({ ...defaults }));
  const [errorCount, setErrorCount] = useState(0);
  return (
    <FormElement errorCount={errorCount} submit={() => isValid(record) && onSubmit({ ...record })}>
      <div>
        <FieldList names={names} record={record} setErrorCount={setErrorCount} />
      </div>
    </FormElement>
  );
}

/** Inputs are named by the row's key, not its position, so moving a row renders no field. */
export const rowName = (index, column, key) => `${key}.${column}`;

const Row = memo(function Row({ row: { key, record }, setErrorCount }) {
  return COLUMNS.map((column) => (
    <TextField
      key={column}
      name={`${key}.${column}`}
      label={column}
      record={record}
      setErrorCount={setErrorCount}
    />
  ));
});

export function Rows({ defaults, onSubmit }) {
  const [rows, setRows] = useState(() =>
    defaults.items.map((item, key) => ({ key, record: { ...item } })),
  );
  const [errorCount, setErrorCount] = useState(0);
  function submit() {
    const items = rows.map(({ record }) => ({ ...record }));
    if (items.every(isValid)) onSubmit({ items });
  }
  return (
    <FormElement errorCount={errorCount} submit={submit}>
      <div>
        {rows.map((row) => (
          <Row key={row.key} row={row} setErrorCount={setErrorCount} />
        ))}
      </div>
      <RowButtons
        swap={(a, b) => setRows(rows.with(a, rows[b]).with(b, rows[a]))}
        remove={(index) => setRows(rows.toSpliced(index, 1))}
      />
    </FormElement>
  );
}
