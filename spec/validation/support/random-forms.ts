/**
 * Random schemas, with inputs that somebody has filled in, and the verdict that they should get.
 * The released differences between a form and a post are not generated: a minimum length of 1, and
 * nullable text that may be empty.
 */
import { seeded } from '../../values/support/random.js';
import { libraries } from './libraries.js';

/** One input of the page. A checkbox holds a boolean, a file input a File or nothing, others text. */
export interface Input {
  path: string;
  kind: 'text' | 'select' | 'checkbox' | 'file';
  entry: string | boolean | File | undefined;
  /** Left untouched, a form has no value here, while the page posts text that the schema takes. */
  needsTouch?: boolean;
}

const FAILS = Symbol('fails');
const ABSENT = Symbol('absent');
const photo = new File(['x'], 'photo.png', { type: 'image/png' });

/** For each leaf: its input, and [entry, output] for a blank, for a right entry, and for others. */
// prettier-ignore
const LEAVES = {
  text: ['text', ['', ''], ['Ada', 'Ada'], ['007', '007'], ['a\nb', 'a\nb']],
  word: ['text', ['', FAILS], ['20', '20'], ['x', FAILS]],
  email: ['text', ['', FAILS], ['ada@example.com', 'ada@example.com'], ['ada', FAILS]],
  code: ['text', ['', FAILS], ['A1', 'A1'], ['11', FAILS]],
  length: ['text', ['', FAILS], ['abc', 3], ['x', FAILS]],
  number: ['text', ['', FAILS], ['20', 20], [' 1,234.5 ', 1234.5], ['0', FAILS], ['abc', FAILS]],
  coerced: ['text', ['', FAILS], ['20', 20], ['1,234.5', 1234.5], ['0', FAILS], ['abc', FAILS]],
  bigint: ['text', ['', FAILS], ['9007199254740993', 9007199254740993n], ['1.5', FAILS]],
  date: ['text', ['', FAILS], ['2030-01-31', new Date('2030-01-31')], ['5 March 2024', new Date('2024-03-05')], ['2030-02-30', FAILS]],
  boolean: ['checkbox', [false, false], [true, true]],
  tick: ['checkbox', [false, FAILS], [true, true]],
  size: ['select', ['', FAILS], ['s', 's'], ['xl', FAILS]],
  level: ['select', ['', FAILS], ['2', 2], ['3', FAILS]],
  auto: ['text', ['', FAILS], ['auto', 'auto'], ['7', 7], ['x', FAILS]],
  file: ['file', [undefined, FAILS], [photo, photo]],
};

/** A model has a `schema`, and `fill(path, page, isBlank)`, which adds inputs and gives the output. */
function modelsIn(library, random) {
  const supported = (names) => names.filter((name) => name in library);

  function leaf(name, wrapper?) {
    const [kind, blank, right, ...others] = LEAVES[name];
    const inner = library[name]();
    const forBlank = { optional: ABSENT, nullable: null, defaulted: right[1] };
    return {
      schema: wrapper ? library[wrapper](inner, right[1]) : inner,
      fill(path, page, isBlank) {
        const isCareful = random.chance(page.care);
        const answer = isCareful ? right : random.pick([blank, blank, right, ...others]);
        const [entry, given] = isBlank ? blank : answer;
        page.inputs.push({ path, kind, entry, needsTouch: name === 'text' && !!wrapper });
        if (given !== FAILS) return given;
        if (wrapper === 'fallback') return right[1];
        if (wrapper && entry === blank[0]) return forBlank[wrapper];
        page.faults.push(path);
      },
    };
  }

  /** An item has to post something, which an unticked box or an empty file input does not. */
  function item(depth) {
    if (depth > 0 && random.chance(0.4)) return object(depth - 1);
    return leaf(random.pick(supported(['text', 'word', 'number', 'date', 'size', 'level'])));
  }

  function anyLeaf() {
    const name = random.pick(supported(Object.keys(LEAVES)));
    const wrapper = random.pick(supported(['optional', 'nullable', 'defaulted', 'fallback']));
    const isOdd =
      (name === 'text' && wrapper === 'nullable') ||
      (/length|file/.test(name) && wrapper === 'defaulted');
    return leaf(name, isOdd || random.chance(0.4) ? undefined : wrapper);
  }

  function group(fields) {
    const entries = Object.entries(fields);
    return {
      schema: library.object(Object.fromEntries(entries.map(([key, one]) => [key, one.schema]))),
      fill: (path, page, isBlank) =>
        Object.fromEntries(
          entries
            .map(([key, one]) => [key, one.fill(path ? `${path}.${key}` : key, page, isBlank)])
            .filter(([, output]) => output !== ABSENT),
        ),
    };
  }

  function object(depth) {
    const others = random.times(random.below(4), (index) => [`f${index}`, field(depth)]);
    return group({ name: leaf('text'), ...Object.fromEntries(others) });
  }

  const containers = {
    object,
    list(depth) {
      const one = item(depth);
      return {
        schema: library.list(one.schema),
        fill(path, page) {
          page.lists.push(path);
          return random.times(random.below(3), (index) => one.fill(`${path}.${index}`, page));
        },
      };
    },
    tuple(depth) {
      // Zod 4 numbers the issues in a tuple's rest wrongly if that is async, as a transform makes it.
      const [first, rest] = [item(depth), item(0)];
      return {
        schema: library.tuple(first.schema, rest.schema),
        fill(path, page) {
          page.lists.push(path);
          return random.times(1 + random.below(3), (index) =>
            (index ? rest : first).fill(`${path}.${index}`, page),
          );
        },
      };
    },
    record(depth) {
      const one = item(depth);
      return {
        schema: library.record(one.schema),
        fill(path, page) {
          const first = page.inputs.length;
          const output = { x: one.fill(`${path}.x`, page), y: one.fill(`${path}.y`, page) };
          // A form adds no key to a record until its input is touched.
          for (const input of page.inputs.slice(first)) input.needsTouch = true;
          return output;
        },
      };
    },
    variant() {
      const members = { a: anyLeaf(), b: anyLeaf() };
      return {
        schema: library.variant({ a: members.a.schema, b: members.b.schema }),
        fill(path, page) {
          const kind = random.pick(['a', 'b']);
          page.inputs.push({ path: `${path}.kind`, kind: 'select', entry: kind });
          const value = members[kind].fill(`${path}.value`, page);
          return value === ABSENT ? { kind } : { kind, value };
        },
      };
    },
    tree() {
      const one = leaf('number');
      const fill = (path, page, isLast = random.chance(0.5)) => {
        // A blank at the end of the chain would be a group that is left out.
        page.inputs.push({ path: `${path}.value`, kind: 'text', entry: '7' });
        return isLast ? { value: 7 } : { value: 7, next: fill(`${path}.next`, page) };
      };
      return { schema: library.tree(one.schema), fill: (path, page) => fill(path, page) };
    },
    optional() {
      const inner = group({ city: leaf('word'), zip: leaf('number'), gift: leaf('boolean') });
      return {
        schema: library.optional(inner.schema),
        fill(path, page) {
          const own = { ...page, inputs: [], faults: [] };
          const output = inner.fill(path, own, random.chance(0.5));
          page.inputs.push(...own.inputs);
          if (own.inputs.every(({ entry }) => !entry)) return ABSENT;
          page.faults.push(...own.faults);
          return output;
        },
      };
    },
  };

  function field(depth) {
    if (depth < 1 || random.chance(0.6)) return anyLeaf();
    return containers[random.pick(supported(Object.keys(containers)))](depth - 1);
  }

  return object(2);
}

/** What a browser with no scripts posts for these inputs. */
export function postOf(inputs: Input[]): FormData {
  const data = new FormData();
  for (const { path, kind, entry } of inputs) {
    if (kind === 'file') data.append(path, (entry as File) ?? new File([], ''));
    else if (typeof entry === 'string') data.append(path, entry.replaceAll('\n', '\r\n'));
    else if (entry) data.append(path, 'on');
  }
  return data;
}

/**
 * A schema of the named library, the page's `inputs`, the paths of its `lists` (outermost first),
 * the paths that should fail, and the `output` if none should.
 */
export function randomForm(library: keyof typeof libraries, seed: number) {
  const random = seeded(seed);
  const { schema, fill } = modelsIn(libraries[library], random);
  const page = {
    inputs: [] as Input[],
    lists: [] as string[],
    faults: [] as string[],
    care: random.pick([0.2, 0.8]),
  };
  const output = fill('', page);
  const { inputs, lists, faults } = page;
  return {
    schema,
    inputs,
    lists,
    faults: faults.sort(),
    output: faults.length ? undefined : output,
  };
}
