import { answer, moveCaret, nextFrame, sees, textIn, valueAt } from './support/page.js';
import { PLACES, pathIn } from './support/places.js';
import { describeOnStage, page, show } from './support/stage.js';

// Each spec types on in the middle of the text, which comes out right only if the caret stayed.
describeOnStage('the caret', () => {
  for (const place of PLACES) {
    it(`stays while the caller's store updates late, in ${place}`, async () => {
      await show('LateStore', { place, start: 'af' });
      await moveCaret('Answer', 1);
      await page.keyboard.type('bc');
      for (const key of 'de') {
        await answer();
        await nextFrame();
        await page.keyboard.type(key);
      }
      await answer();
      await answer();
      await sees(textIn('Answer'), 'abcdef');
      await sees(valueAt(pathIn(place, 'answer')), 'abcdef');
    });
  }

  it("stays while the caller's store updates in a transition", async () => {
    await show('LateStore', { delay: 'transition', start: 'af', input: { as: 'textarea' } });
    await moveCaret('Answer', 1);
    await page.keyboard.type('bcde');
    await sees(textIn('Answer'), 'abcdef');
  });

  const edits = [
    ['digits, as a letter is refused', { format: 'digits', start: '1234' }, 1, ['x', '9'], '19234'],
    [
      'digits, as Delete meets a dash',
      { format: 'dashed', start: '234567' },
      3,
      ['Delete', 'Delete'],
      '234-67',
    ],
    ['capitals', { format: 'capitals', start: 'AD' }, 1, ['b', 'c'], 'ABCD'],
    ['grouped digits', { format: 'fours', start: '12567890' }, 2, ['3', '4'], '1234 5678 90'],
    [
      'grouped digits, as a group is added',
      { format: 'fours', start: '1456' },
      1,
      ['2', '3'],
      '1234 56',
    ],
    [
      'grouped digits, as a group goes',
      { format: 'fours', start: '12345' },
      3,
      ['Backspace', 'Backspace'],
      '145',
    ],
    ['a number typed as text', { rules: { type: 'number' }, start: 15 }, 1, ['.', '0'], '1.05'],
    ['a number input', { input: { type: 'number' }, start: 15 }, 1, ['.', '0'], '1.05'],
    ['an email input', { input: { type: 'email' }, start: 'a@x.io' }, 1, ['d', 'a'], 'ada@x.io'],
    ['trimmed text', { rules: { trim: true }, start: 'c' }, 0, ['Space', 'a', 'b'], ' abc'],
  ];
  for (const [kind, props, offset, keys, text] of edits) {
    it(`stays in ${kind}`, async () => {
      await show('OneInput', props);
      await moveCaret('Answer', offset);
      for (const key of keys) await page.keyboard.press(key);
      await sees(textIn('Answer'), text);
    });
  }

  it('stays while an error comes and goes', async () => {
    await show('OneInput', { start: 'ae', showErrorsOn: 'change', rules: { minLength: 4 } });
    await moveCaret('Answer', 1);
    await page.keyboard.type('bcd');
    await sees(textIn('Answer'), 'abcde');
  });
});
