import {
  button,
  dateKeys,
  input,
  messages,
  sees,
  submitted,
  textIn,
  valueAt,
} from './support/page.js';
import { describeOnStage, moveToTimeZone, show } from './support/stage.js';

describeOnStage('timeZone="local"', () => {
  it('shows noon in Berlin as 12:00, and reads the clock there', async () => {
    await moveToTimeZone('Europe/Berlin');
    await show('Meeting', {
      type: 'datetime-local',
      start: '2030-06-01T10:00Z',
      timeZone: 'local',
    });
    await sees(textIn('At'), '2030-06-01T12:00');
    await input('At').fill('2030-12-01T12:00');
    await sees(valueAt('at'), new Date('2030-12-01T11:00Z'));
  });

  it('shows 18:30 in Los Angeles as that day', async () => {
    await moveToTimeZone('America/Los_Angeles');
    await show('Meeting', { type: 'date', start: '2030-06-02T01:30Z', timeZone: 'local' });
    await sees(textIn('At'), '2030-06-01');
  });
});

describeOnStage('a bound on an input with parse and format', () => {
  it('judges the text, as the browser does', async () => {
    await moveToTimeZone('Europe/Berlin');
    const props = { type: 'datetime-local', min: '2030-06-01T09:00', isFormatted: true };
    await show('Meeting', { ...props, start: '2030-06-01T06:00Z' });
    await button('Submit').click();
    await sees(async () => (await messages()).length, 1);
    await input('At').fill('2030-06-01T10:00');
    await button('Submit').click();
    await sees(submitted, [{ at: new Date('2030-06-01T08:00Z') }]);
  });
});

describeOnStage('half a time', () => {
  it('is called that, and not a date', async () => {
    await show('OneInput', { input: { type: 'time' } });
    await input('Answer').pressSequentially(dateKeys('09'));
    await button('Submit').click();
    await sees(messages, ['Answer must be a valid time.']);
  });
});
