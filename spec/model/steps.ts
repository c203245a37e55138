import fc from 'fast-check';
import { verdict } from './model.js';
import { DEBOUNCE } from './order-form.js';

// A step's numbers are taken modulo whatever there is to choose from when its turn comes.
const choice = fc.nat(11);
const text = fc.constantFrom('a', 'bb', '', 'ccc', 'no');
const pick = (list, number) => list[number % list.length];

function answer(model, real, request) {
  real.requests.splice(real.requests.indexOf(request), 1);
  request.resolve(verdict(request.inputs));
  if (request.check) request.check.state = 'answered';
}

/** A step on the list, given to the model as a change of plain rows and to the form as an action. */
function listStep(weight, args, plan) {
  function run(model, real, ...given) {
    if (!model.mounted.rows) return;
    const { length } = model.values.rows;
    const planned = plan({ length, newRow: (sku) => ({ id: ++model.lastRowId, sku }) }, ...given);
    if (!planned) return;
    const [change, act] = planned;
    const before = JSON.stringify(model.values.rows);
    model.change(({ rows }) => change(rows));
    if (JSON.stringify(model.values.rows) !== before) model.revealed.add('rows');
    act(real.list.current);
  }
  return { weight, args, run };
}

/** Each step does the same thing to the model and to the real form. */
export const steps = {
  type: {
    weight: 8,
    args: [choice, text],
    run(model, real, which, value) {
      const field = pick(model.inputs(), which);
      if ((field.value ?? '') === value) return;
      model.write(field, value);
      real.type(field.path, value);
    },
  },
  setValue: {
    weight: 2,
    args: [choice, text],
    run(model, real, which, value) {
      const field = pick(model.leaves(), which);
      model.write(field, value);
      real.form.current.setValue(field.path, value);
    },
  },
  leave: {
    weight: 4,
    args: [choice],
    run(model, real, which) {
      const { id, path } = pick(model.inputs(), which);
      model.touched.add(id);
      if (id === 'user') model.skipDebounce();
      real.leave(path);
    },
  },
  append: listStep(2, [text], ({ newRow }, sku) => {
    const row = newRow(sku);
    return [(rows) => rows.push({ ...row }), (list) => list.append(row)];
  }),
  insert: listStep(1, [choice, text], ({ length, newRow }, at, sku) => {
    const [index, row] = [at % (length + 1), newRow(sku)];
    return [(rows) => rows.splice(index, 0, { ...row }), (list) => list.insert(index, row)];
  }),
  remove: listStep(2, [choice], ({ length }, at) => {
    return length && [(rows) => rows.splice(at % length, 1), (list) => list.remove(at % length)];
  }),
  move: listStep(1, [choice, choice], ({ length }, a, b) => {
    const [from, to] = [a % length, b % length];
    const change = (rows) => rows.splice(to, 0, ...rows.splice(from, 1));
    return length && [change, (list) => list.move(from, to)];
  }),
  swap: listStep(1, [choice, choice], ({ length }, a, b) => {
    const [i, j] = [a % length, b % length];
    const change = (rows) => ([rows[i], rows[j]] = [rows[j], rows[i]]);
    return length && [change, (list) => list.swap(i, j)];
  }),
  replace: listStep(1, [fc.array(text, { maxLength: 2 })], ({ newRow }, skus) => {
    const fresh = skus.map(newRow);
    const change = (rows) => rows.splice(0, Infinity, ...structuredClone(fresh));
    return [change, (list) => list.replace(fresh)];
  }),
  reverseRows: {
    weight: 1,
    args: [],
    run(model, real) {
      model.change(({ rows }) => rows.reverse());
      real.form.current.setValue('rows', (rows) => rows.toReversed());
    },
  },
  removeValue: {
    weight: 1,
    args: [choice],
    run(model, real, at) {
      const index = at % model.values.rows.length;
      if (Number.isNaN(index)) return;
      model.change(({ rows }) => rows.splice(index, 1));
      real.form.current.removeValue(`rows.${index}`);
    },
  },
  toggle: {
    weight: 3,
    args: [fc.constantFrom('note', 'code', 'rows')],
    run(model, real, id) {
      model.toggle(id);
      real.render(model);
    },
  },
  lock: {
    weight: 1,
    args: [fc.constantFrom('formEnabled', 'rowsEnabled')],
    run(model, real, id) {
      model.toggle(id);
      real.render(model);
    },
  },
  switchSchema: {
    weight: 2,
    args: [fc.constantFrom('strict', 'loose', 'zod')],
    run(model, real, schema) {
      model.schema = schema;
      real.render(model);
    },
  },
  reset: {
    weight: 1,
    args: [fc.constantFrom('initial', 'saved')],
    run(model, real, type) {
      model.reset(type);
      real.form.current.reset({ type });
    },
  },
  resetField: {
    weight: 1,
    args: [fc.constantFrom('name', 'again', 'user', 'note')],
    run(model, real, id) {
      model.resetField(id);
      real.form.current.reset({ fields: [id] });
    },
  },
  markSaved: {
    weight: 1,
    args: [],
    run(model, real) {
      model.markSaved(model.values);
      real.form.current.markSaved();
    },
  },
  submit: {
    weight: 4,
    args: [],
    run(model, real) {
      model.startSubmit();
      real.pressSubmit();
    },
  },
  endSubmit: {
    weight: 4,
    args: [fc.option(choice, { freq: 2 })],
    run(model, real, rejected) {
      if (model.submit !== 'sending') return;
      const field = rejected === null ? undefined : pick(model.leaves(), rejected);
      model.endSubmit(field);
      if (field) real.form.current.setErrors({ [field.path]: 'server' });
      real.endSubmit();
    },
  },
  answerOne: {
    weight: 4,
    args: [choice],
    run(model, real, which) {
      if (real.requests.length > 0) answer(model, real, pick(real.requests, which));
    },
  },
  answerAll: {
    weight: 4,
    args: [],
    run(model, real) {
      for (const request of real.requests.toReversed()) answer(model, real, request);
    },
  },
  wait: {
    weight: 2,
    args: [fc.constantFrom(DEBOUNCE / 2, DEBOUNCE)],
    run(model, real, ms) {
      model.now += ms;
      real.clock.advanceTimers(ms);
    },
  },
};

/** Lists of `[name, ...arguments]`. */
export const sequences = fc.array(
  fc.oneof(
    ...Object.entries(steps).map(([name, { weight, args }]) => ({
      weight,
      arbitrary: fc.tuple(fc.constant(name), ...args),
    })),
  ),
  { maxLength: 30, size: 'max' },
);
