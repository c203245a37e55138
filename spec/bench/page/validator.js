import { forEvery } from '../entries/shared.jsx';
import { time } from './clock.js';
import { flatData } from './data.js';
import { expectEqual } from './expect.js';

/** Small objects are checked many times in a sample, to stay well above the clock's resolution. */
const FIELDS_PER_SAMPLE = 10_000;

/** The steps for checking an object of `size` fields, with no form. */
export function prepare({ createSchema, countIssues }, size) {
  const { names, defaults } = flatData(size);
  const schema = createSchema(names);
  const tooShort = forEvery(names, 'x');
  const calls = Math.ceil(FIELDS_PER_SAMPLE / size);

  async function validate(input, issuesPerCall) {
    let issues = 0;
    const ms = await time(() => {
      for (let call = 0; call < calls; call++) issues += countIssues(schema, input);
    });
    expectEqual(issues, issuesPerCall * calls, 'The number of issues');
    return ms / calls;
  }

  return { accept: () => validate(defaults, 0), reject: () => validate(tooShort, size) };
}
