export const MIN_LENGTH = 3;
export const REQUIRED = 'Enter a value';
export const TOO_SHORT = `Enter at least ${MIN_LENGTH} characters`;

/** The fields of one row. */
export const COLUMNS = ['item', 'size', 'note'];

/** The row that the Swap button exchanges with the one in its `value`. */
export const SWAPPED = 1;

export function check(value) {
  if (!value) return REQUIRED;
  return value.length < MIN_LENGTH ? TOO_SHORT : undefined;
}

/** The elements that Formkeel's `Field` draws. Not a component, so it adds no fiber to anyone. */
export function drawField(id, label, inputProps, error, inputKey) {
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <input
        key={inputKey}
        id={id}
        required
        minLength={MIN_LENGTH}
        aria-invalid={error ? true : undefined}
        aria-describedby={error ? `${id}-error` : undefined}
        {...inputProps}
      />
      {error && (
        <p id={`${id}-error`} role="alert">
          {error}
        </p>
      )}
    </div>
  );
}

export function RowButtons({ swap, remove }) {
  return (
    <>
      <button type="button" id="swap" onClick={({ target }) => swap(SWAPPED, Number(target.value))}>
        Swap
      </button>
      <button type="button" id="remove" onClick={() => remove(0)}>
        Remove
      </button>
    </>
  );
}

export function SubmitButton(props) {
  return (
    <button type="submit" id="save" {...props}>
      Save
    </button>
  );
}

/** An object that gives every name the same value. */
export const forEvery = (names, value) => Object.fromEntries(names.map((name) => [name, value]));
