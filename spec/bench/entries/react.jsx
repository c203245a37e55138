import { memo, useEffect, useId, useState } from 'react';
import { check, COLUMNS, drawField, RowButtons, SubmitButton } from './shared.jsx';

function TextField({ name, label, initial, setErrorCount }) {
  const [value, setValue] = useState(initial);
  const error = check(value);
  useEffect(() => {
    if (!error) return;
    setErrorCount((count) => count + 1);
    return () => setErrorCount((count) => count - 1);
  }, [error, setErrorCount]);
  const onChange = (event) => setValue(event.target.value);
  return drawField(useId(), label, { name, value, onChange }, error);
}

function CheckedForm({ Body, onValid, ...bodyProps }) {
  const [errorCount, setErrorCount] = useState(0);
  function submit(event) {
    event.preventDefault();
    const values = {};
    for (const [name, value] of new FormData(event.currentTarget)) {
      if (check(value)) return;
      values[name] = value;
    }
    onValid(values);
  }
  return (
    <form onSubmit={submit} noValidate>
      <Body {...bodyProps} setErrorCount={setErrorCount} />
      <SubmitButton disabled={errorCount > 0} />
    </form>
  );
}

const FieldList = memo(function FieldList({ names, defaults, setErrorCount }) {
  return names.map((name) => (
    <TextField
      key={name}
      name={name}
      label={name}
      initial={defaults[name]}
      setErrorCount={setErrorCount}
    />
  ));
});

export function Fields({ names, defaults, onSubmit }) {
  return <CheckedForm Body={FieldList} names={names} defaults={defaults} onValid={onSubmit} />;
}

/** Inputs are named by the row's key, not its position, so moving a row renders no field. */
export const rowName = (index, column, key) => `${key}.${column}`;

const Row = memo(function Row({ rowKey, initial, setErrorCount }) {
  return COLUMNS.map((column) => (
    <TextField
      key={column}
      name={`${rowKey}.${column}`}
      label={column}
      initial={initial[column]}
      setErrorCount={setErrorCount}
    />
  ));
});

const RowList = memo(function RowList({ defaults, setErrorCount }) {
  const [keys, setKeys] = useState(() => [...defaults.items.keys()]);
  return (
    <>
      {keys.map((key) => (
        <Row key={key} rowKey={key} initial={defaults.items[key]} setErrorCount={setErrorCount} />
      ))}
      <RowButtons
        swap={(a, b) => setKeys(keys.with(a, keys[b]).with(b, keys[a]))}
        remove={(index) => setKeys(keys.toSpliced(index, 1))}
      />
    </>
  );
});

export function Rows({ defaults, onSubmit }) {
  function submitRows(values) {
    const rows = new Map();
    for (const [name, value] of Object.entries(values)) {
      const [key, column] = name.split('.');
      rows.set(key, { ...rows.get(key), [column]: value });
    }
    onSubmit({ items: [...rows.values()] });
  }
  return <CheckedForm Body={RowList} defaults={defaults} onValid={submitRows} />;
}
