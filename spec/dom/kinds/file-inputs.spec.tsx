import { fireEvent } from '@testing-library/react';
import { expect } from 'chai';
import { Field } from 'formkeel';
import { fileNamed, input, isShown, renderForm } from '../../react/support/harness.js';

const setUp = (options, props) =>
  renderForm(options, <Field name="cv" label="CV" type="file" {...props} />);
const cancelDialog = () => fireEvent.change(input('CV'), { target: { files: [] } });

describe('file inputs', () => {
  it('submits the very File that was picked', async () => {
    const file = fileNamed('cv.txt');
    const { user, submit, submitted } = setUp({}, { required: true });
    await user.upload(input('CV'), file);
    await submit();
    expect(submitted[0].cv).to.equal(file);
  });

  it('gives a list with `multiple`, even for one file', async () => {
    const file = fileNamed('cv.txt');
    const { user, state } = setUp({}, { multiple: true });
    await user.upload(input('CV'), [file]);
    expect(state().values.cv).to.be.an('array').with.members([file]);
  });

  it('is dirty when one File is swapped for another of the same name', async () => {
    const { user, state } = setUp({ defaultValues: { cv: fileNamed('cv.txt') } });
    expect(state().isDirty).to.equal(false);
    await user.upload(input('CV'), fileNamed('cv.txt'));
    expect(state().isDirty).to.equal(true);
  });

  for (const [start, cv, multiple] of [
    ['no value', undefined, false],
    ['null', null, false],
    ['no list', undefined, true],
  ]) {
    it(`is not dirty when the dialog is cancelled, starting from ${start}`, () => {
      const { state } = setUp({ defaultValues: { cv } }, { multiple });
      cancelDialog();
      expect(state().isDirty).to.equal(false);
    });
  }

  it('fails required once the choice is taken back', async () => {
    const { user, state } = setUp({}, { required: true });
    await user.upload(input('CV'), fileNamed('cv.txt'));
    expect(state().isValid).to.equal(true);
    cancelDialog();
    expect(state().isValid).to.equal(false);
  });

  it('checks the size of every file', async () => {
    const { user, submit } = setUp(
      {},
      { multiple: true, rules: { maxSize: { value: 3, message: 'Too big' } } },
    );
    await user.upload(input('CV'), [fileNamed('a.txt'), fileNamed('b.txt', 'text/plain', 'abcd')]);
    await submit();
    expect(isShown('Too big')).to.equal(true);
  });

  it('empties the input when its value is removed from code', async () => {
    const { user, run } = setUp({});
    await user.upload(input('CV'), fileNamed('cv.txt'));
    await run((form) => form.removeValue('cv'));
    expect(input('CV').files).to.have.length(0);
  });
});
