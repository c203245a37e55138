import { isDeepStrictEqual } from 'node:util';
import { DEBOUNCE, DEFAULTS, sizeOf } from './order-form.js';

const copy = (data) => JSON.parse(JSON.stringify(data));
/** Data as dirtiness sees it: empty text is no value. */
const essence = (data) =>
  JSON.parse(JSON.stringify([data], (key, value) => (value === '' ? undefined : value)));
const differ = (a, b) => !isDeepStrictEqual(essence(a), essence(b));

/** What the pretend server says of a value, given the other values that the rule read. */
export const verdict = ([value, ...others]) =>
  value === 'no' || others.includes(value) ? `refused ${value}` : true;

/**
 * The order form, done the slow and obvious way. It keeps plain values and a few sets, and works
 * everything else out again from those whenever it is asked. A field's `id` outlives row moves.
 */
export class Model {
  values = copy(DEFAULTS);
  /** What dirtiness is measured from. */
  baseline = copy(DEFAULTS);
  saved = copy(DEFAULTS);
  schema = 'strict';
  mounted = { note: true, code: true, rows: true, formEnabled: true, rowsEnabled: true };
  touched = new Set();
  revealed = new Set();
  serverErrors = new Map();
  /** Until one of these is true, the debounced rule leaves the starting user name alone. */
  user = { isEdited: false, wasHurried: false };
  /** Field id → `{ inputs, state, due }`; the state is idle, waiting, asked or answered. */
  checks = new Map();
  /** `'checking'`, `'sending'` or nothing. */
  submit;
  submitted = [];
  now = 0;
  lastRowId = 2;

  fields() {
    const top = ['name', 'again', 'user', 'note', 'code', 'rows'].map((id) => ({
      id,
      path: id,
      value: this.values[id],
      baseline: this.baseline[id],
      isMounted: this.mounted[id] ?? true,
    }));
    const rows = this.values.rows.map(({ id, sku }, index) => ({
      id: `row ${id}`,
      path: `rows.${index}.sku`,
      value: sku,
      baseline: this.baseline.rows.find((row) => row.id === id)?.sku,
      isMounted: this.mounted.rows,
      isRow: true,
    }));
    return [...top, ...rows];
  }

  leaves() {
    return this.fields().filter(({ id }) => id !== 'rows');
  }

  inputs() {
    return this.leaves().filter(({ isMounted }) => isMounted);
  }

  isOff(id) {
    return id === 'note' && this.schema === 'loose' && this.values.name === '';
  }

  isDisabled({ id, isRow }) {
    return !this.mounted.formEnabled || ((isRow || id === 'rows') && !this.mounted.rowsEnabled);
  }

  withSize() {
    return { ...this.values, size: sizeOf(this.values) };
  }

  /** The first rule that fails without asking anyone. */
  failedRule({ id, value, isMounted, isRow }) {
    const { schema, values } = this;
    if (this.isOff(id)) return undefined;
    if ((id === 'name' || isRow) && !value) return { strict: 'required', zod: 'zod' }[schema];
    if (id === 'again' && schema === 'strict' && differ(value, values.name)) return 'match';
    // The rest are the fields' own rules, which `disabled` pauses.
    if (this.isDisabled({ id })) return undefined;
    if (id === 'note' && isMounted && !value) return 'required';
    if (id === 'code' && isMounted && value?.length === 1) return 'minLength';
    if (id === 'rows' && isMounted && value.length > 3) return 'maxItems';
    return undefined;
  }

  /** What the field's async rule depends on, if it has one that should run. */
  checkInputs({ id, value, isRow }) {
    if (this.schema === 'zod' || !value) return undefined;
    if (id === 'user') return [value];
    return isRow ? [value, this.values.name] : undefined;
  }

  problem(field) {
    const check = this.checks.get(field.id);
    const answer = check?.state === 'answered' ? verdict(check.inputs) : true;
    return this.failedRule(field) ?? (answer === true ? undefined : answer);
  }

  isPending({ id }) {
    return ['waiting', 'asked'].includes(this.checks.get(id)?.state);
  }

  isValid({ id, ...field }) {
    return !this.problem({ id, ...field }) && !this.isPending({ id });
  }

  error(field) {
    const left = field.id === 'rows' ? this.fields().filter(({ isRow }) => isRow) : [];
    const shows =
      [field, ...left].some(({ id }) => this.touched.has(id)) || this.revealed.has(field.id);
    if (this.isOff(field.id)) return undefined;
    return this.serverErrors.get(field.id) ?? (shows ? this.problem(field) : undefined);
  }

  output() {
    return copy({ ...this.withSize(), note: this.isOff('note') ? undefined : this.values.note });
  }

  skipDebounce() {
    const check = this.checks.get('user');
    if (!check) return;
    this.user.wasHurried = true;
    if (check.state !== 'answered') check.state = 'asked';
  }

  /** Brings the checks and the submit up to date with the values. */
  recompute() {
    const before = this.checks;
    this.checks = new Map();
    for (const field of this.fields()) {
      const inputs = this.checkInputs(field);
      if (!inputs) continue;
      const isUnused =
        field.value === DEFAULTS.user && !this.user.isEdited && !this.user.wasHurried;
      const state = field.id !== 'user' ? 'asked' : isUnused ? 'idle' : 'waiting';
      const old = before.get(field.id);
      const check = isDeepStrictEqual(old?.inputs, inputs)
        ? old
        : { inputs, state, due: this.now + DEBOUNCE };
      if (check.state === 'waiting' && check.due <= this.now) check.state = 'asked';
      this.checks.set(field.id, check);
    }
    if (this.submit === 'checking') this.advanceSubmit();
  }

  /** Shows the errors of the fields that are on screen, in the schema or failing. */
  reveal() {
    for (const field of this.fields()) {
      const isDeclared =
        { note: this.schema === 'loose', code: false }[field.id] ?? this.schema !== 'zod';
      if (field.isMounted || isDeclared || this.problem(field)) this.revealed.add(field.id);
    }
  }

  advanceSubmit() {
    this.skipDebounce();
    const fields = this.fields();
    if (fields.some((field) => this.isPending(field))) return;
    this.submit = fields.every((field) => this.isValid(field)) ? 'sending' : undefined;
    if (!this.submit) return this.reveal();
    this.revealed.clear();
    this.submitted.push(this.output());
    this.sending = { values: copy(this.values), baseline: copy(this.values) };
  }

  /** Makes a change to the values; a server's error goes with the value it was about. */
  change(edit) {
    const before = new Map(this.fields().map(({ id, value }) => [id, JSON.stringify(value)]));
    edit(this.values);
    for (const { id, value } of this.fields()) {
      if (before.get(id) !== JSON.stringify(value)) this.serverErrors.delete(id);
    }
  }

  write({ id, path, isRow }, value) {
    if (id === 'user' && value !== this.values.user) this.user.isEdited = true;
    this.change((values) => {
      if (isRow) values.rows[path.split('.')[1]].sku = value;
      else values[id] = value;
    });
  }

  toggle(id) {
    this.mounted[id] = !this.mounted[id];
    if (id !== 'code' || this.mounted.code) return;
    delete this.values.code;
    for (const state of [this.touched, this.revealed, this.serverErrors]) state.delete(id);
  }

  startSubmit() {
    if (this.submit) return;
    this.submit = 'checking';
    this.serverErrors.clear();
    this.reveal();
  }

  endSubmit(rejectedField) {
    this.submit = undefined;
    if (rejectedField) return void this.serverErrors.set(rejectedField.id, 'server');
    this.markSaved(this.sending.values, this.sending.baseline);
  }

  markSaved(saved, baseline = saved) {
    this.saved = copy(saved);
    this.baseline = copy(baseline);
    this.user.isEdited &&= differ(this.values.user, this.baseline.user);
  }

  reset(type) {
    this.baseline = copy(type === 'initial' ? DEFAULTS : this.saved);
    this.values = copy(this.baseline);
    this.user = { isEdited: false, wasHurried: false };
    for (const state of [this.touched, this.revealed, this.serverErrors]) state.clear();
    for (const [id, { state }] of this.checks) {
      if (id === 'user' || state !== 'answered') this.checks.delete(id);
    }
    if (this.submit === 'checking') this.submit = undefined;
    // Going back to the last save does not undo the one under way.
    if (this.submit === 'sending' && type === 'initial') this.sending.baseline = copy(this.values);
  }

  resetField(id) {
    this.values[id] = this.baseline[id] = DEFAULTS[id];
    for (const state of [this.touched, this.revealed, this.serverErrors, this.checks]) {
      state.delete(id);
    }
    if (id === 'user') this.user = { isEdited: false, wasHurried: false };
    if (this.submit === 'checking') this.submit = undefined;
    if (this.submit === 'sending') this.sending.baseline[id] = DEFAULTS[id];
  }

  /** What should be on screen. */
  screen() {
    const fields = this.fields();
    return copy({
      form: {
        values: this.withSize(),
        errors: Object.fromEntries(fields.map((field) => [field.path, this.error(field)])),
        isDirty: differ(this.values, this.baseline),
        isValid: fields.every((field) => this.isValid(field)),
        isValidating: fields.some((field) => this.isPending(field)),
        isSubmitting: this.submit !== undefined,
      },
      inputs: this.inputs().map((field) => ({
        name: field.path,
        text: field.value ?? '',
        error: this.error(field),
        isTouched: this.touched.has(field.id),
        isDirty: differ(field.value, field.baseline),
        isValid: this.isValid(field),
        isValidating: this.isPending(field),
        isDisabled: this.isDisabled(field),
      })),
      submitted: this.submitted,
    });
  }
}
