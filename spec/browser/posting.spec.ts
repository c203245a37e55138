import { expect } from 'chai';
import { parseFormData } from 'formkeel/core';
import { changeEveryInput } from './support/every-input.js';
import { answer, button, input, messages, sees, status } from './support/page.js';
import {
  describeOnStage,
  page,
  received,
  show,
  showServerHtml,
  showWithoutScripts,
} from './support/stage.js';

async function theRequest() {
  await page.getByRole('heading', { name: 'Received' }).waitFor();
  expect(received).to.have.length(1);
  return received[0];
}

describeOnStage('Enter on a login form before hydration', () => {
  for (const scene of ['Login', 'LoginWithPlainChildren']) {
    it(`keeps the password out of the URL: ${scene}`, async () => {
      await showServerHtml(scene);
      await input('Email').fill('ada@example.com');
      await input('Password').fill('sesame');
      await page.keyboard.press('Enter');
      expect((await theRequest()).body).to.include('password=sesame');
      expect(page.url()).not.to.include('sesame');
    });
  }
});

describeOnStage(
  'a URL as the action',
  () => {
    for (const [scripts, open] of [
      ['on', show],
      ['off', showWithoutScripts],
    ]) {
      it(`is posted every kind of input, with scripts ${scripts}`, async () => {
        const options = { action: '/received', encType: 'multipart/form-data', place: 'a row' };
        await open('EveryInput', options);
        await changeEveryInput();
        await button('Submit').press('Enter');
        const { method, data } = await theRequest();
        const [{ photo, news = 'false', terms, ...texts }] = parseFormData(data).rows;
        expect(method).to.equal('POST');
        expect(await photo.text()).to.equal('pixels');
        expect([news, terms]).to.eql(['false', scripts === 'on' ? 'true' : 'on']);
        expect(texts).to.eql({
          name: 'Eve',
          bio: 'Hi there',
          note: 'Ring twice',
          size: 's',
          toppings: ['egg', 'olive'],
          days: 'tue',
          seats: '2',
          age: '41',
          born: '1985-06-15',
        });
      });

      it(`is posted hidden inputs and the pressed button, with scripts ${scripts}`, async () => {
        await open('Review');
        await input('Title').fill('Good');
        await button('Publish').press('Enter');
        const { data } = await theRequest();
        expect([...data].sort()).to.eql([
          ['submit', 'publish'],
          ['title', 'Good'],
          ['token', 't1'],
        ]);
      });

      it(`gives way to the formAction of a button, with scripts ${scripts}`, async () => {
        await open('Review');
        await input('Title').fill('Good');
        await button('Save draft').press('Enter');
        expect((await theRequest()).url).to.equal('/received?draft');
      });

      it(`lets a button with formNoValidate post what is not valid, with scripts ${scripts}`, async () => {
        await open('Review');
        await input('Title').fill(' ');
        await button('Finish later').press('Enter');
        const { url, data } = await theRequest();
        expect([url, parseFormData(data)]).to.eql(['/received?later', { token: 't1', title: ' ' }]);
      });

      it(`is asked with GET if the form says so, with scripts ${scripts}`, async () => {
        await open('OneInput', { action: '/received', method: 'get', start: 'a b' });
        await input('Answer').press('Enter');
        expect(await theRequest()).to.include({ method: 'GET', url: '/received?answer=a+b' });
      });
    }

    it('is posted nothing until the form is valid and its check has answered', async () => {
      await show('Review', { check: true });
      await button('Publish').click();
      await sees(messages, ['Title is required.']);
      await input('Title').fill('Good');
      await button('Publish').click();
      await sees(status, 'isDirty isSubmitting');
      expect(received).to.eql([]);
      await answer(true);
      expect((await theRequest()).data.get('submit')).to.equal('publish');
    });

    it('is posted a value that has no input', async () => {
      await show('Review');
      await input('Title').fill('Good');
      await button('Five stars').click();
      await button('Publish').click();
      expect((await theRequest()).data.get('rating')).to.equal('5');
    });

    it('is posted the content of a file, though the form names no encoding', async () => {
      await show('EveryInput', { action: '/received' });
      await changeEveryInput();
      await button('Submit').click();
      expect(await (await theRequest()).data.get('photo').text()).to.equal('pixels');
    });

    it('is posted the inputs in a portal', async () => {
      await show('OneInput', { action: '/received', place: 'a portal', start: 'far' });
      await button('Submit').click();
      expect([...(await theRequest()).data]).to.eql([['answer', 'far']]);
    });
  },
  [19],
);
