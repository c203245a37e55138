import { expect } from 'chai';
import { browserSession, serve } from '../support/browser.mjs';
import { buildStorybook, showStory, storyFinished } from '../support/browser/storybook.mjs';

const storedText = (page) => page.evaluate(() => JSON.stringify({ ...localStorage }));

function invalidNames(form) {
  return form.locator('[aria-invalid=true]').evaluateAll((all) => all.map(({ name }) => name));
}

describe('a visitor to the Storybook', () => {
  const browser = browserSession();
  let server;
  before(async function () {
    this.timeout(600_000);
    server = await serve({ folder: buildStorybook().folder });
  });
  after(() => server.close());

  async function visit(id) {
    const page = await showStory(await browser.newPage(), server.url, id);
    const form = page.getByRole('main');
    return {
      page,
      form,
      input: (label) => form.getByLabel(label, { exact: true }),
      press: (name) => form.getByRole('button', { name }).click(),
      see: (text) => form.getByText(text).first().waitFor(),
    };
  }

  it('gets from errors to an account in the sign-up form', async () => {
    const { page, form, input, press, see } = await visit('forms-sign-up--sign-up');
    await press('Create account');
    await see('Accept the terms to continue.');
    expect(await invalidNames(form)).to.eql([
      'username',
      'email',
      'password',
      'confirmation',
      'address.city',
      'address.postcode',
      'terms',
    ]);
    await page.waitForFunction(() => document.activeElement.name === 'username');

    const spinner = form.getByRole('img', { name: 'Checking' }).waitFor();
    await input('Username').fill('admin');
    await spinner;
    await see('That username is taken.');

    await input('Username').fill('navigator');
    await input('Email').fill('taken@example.com');
    await input('Password').fill('seven seas 7');
    await input('Confirm password').fill('seven seas 8');
    await input('City').fill('Lisbon');
    await input('Postcode').fill('1100-148');
    await input('I accept the terms of service').check();
    expect(await invalidNames(form)).to.eql(['confirmation']);

    await input('Password').fill('seven seas 8');
    expect(await invalidNames(form)).to.eql([]);
    await press('Create account');
    await see('That address already has an account.');
    await page.waitForFunction(() => document.activeElement.name === 'email');

    await input('Email').fill('navigator@example.com');
    await press('Create account');
    await see('Your account is ready.');
    expect(await invalidNames(form)).to.eql([]);
  });

  it('sees in the inspector what the confirmation depends on', async () => {
    const { page, input } = await visit('forms-sign-up--sign-up');
    await input('Confirm password').fill('seven seas 7');
    const reads = await page.getByRole('complementary').getByText('match reads').textContent();
    expect(reads).to.match(/match reads password$/);
  });

  it('signs up by keyboard alone', async () => {
    const { page, form, see } = await visit('forms-sign-up--sign-up');
    const { keyboard } = page;
    // The first stops are the page's "Watch a demo" and "Start over" buttons.
    await keyboard.press('Tab');
    await keyboard.press('Tab');
    await keyboard.press('Tab');
    await keyboard.type('navigator');
    await keyboard.press('Enter');
    await page.waitForFunction(() => document.activeElement.name === 'email');

    for (const text of [
      'navigator@example.com',
      'seven seas 7',
      'seven seas 7',
      'Lisbon',
      '1100',
    ]) {
      await keyboard.type(text);
      await keyboard.press('Tab');
    }
    await keyboard.press('Space');
    await keyboard.press('Tab');
    await keyboard.press('Enter');
    await see('Your account is ready.');
    expect(await invalidNames(form)).to.eql([]);
  });

  it('is told of a refusal that comes after going on to another customer', async () => {
    const { form, input, see } = await visit('forms-customers--customers');
    await input('Credit limit (€)').fill('9000');
    // In the page, so that the server's answer cannot come between the two.
    await form.evaluate(async (main) => {
      const button = (text) =>
        [...main.querySelectorAll('button')].find((one) => one.textContent === text);
      const status = main.querySelector('.badge');
      const saved = new Promise((done) =>
        new MutationObserver(done).observe(status, { attributeFilter: ['data-done'] }),
      );
      button('Save').click();
      await saved;
      button('North Quay Ferries').click();
    });
    await see('The last customer could not be saved.');
    expect(await input('Credit limit (€)').inputValue()).to.equal('4500');
    expect(await invalidNames(form)).to.eql([]);
  });

  it('completes the wizard by keyboard alone, by way of the step of a server’s error', async () => {
    const { page, form, input, see } = await visit('forms-wizard--wizard');
    async function enter(label, text) {
      await input(label).and(page.locator(':focus')).waitFor();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.type(text);
    }
    async function goThrough(email) {
      await enter('Work email', email);
      await page.keyboard.press('Tab');
      await enter('Password', 'seven seas 7\n');
      await enter('Company name', 'Harbour Sailing Club\n');
      await enter('Seats', '12\n');
    }
    await input('Work email').focus();
    await goThrough('taken@example.com');
    await see('That address is in use.');
    await goThrough('crew@example.com');
    await see('Your workspace is ready.');
    expect(await invalidNames(form)).to.eql([]);
  });

  it('finds a half-filled wizard after a reload, without its password, until it is sent', async () => {
    const { page, form, input, press, see } = await visit('forms-wizard--wizard');
    const currentStep = () => form.locator('[aria-current=step]').textContent();
    async function reload() {
      await page.reload();
      await storyFinished(page);
    }

    await input('Work email').fill('crew@example.com');
    await input('Password').fill('seven seas 7');
    await press('Next');
    await input('Company name').pressSequentially('Harbour Sail');
    await reload();

    await see('We kept your answers');
    expect(await currentStep()).to.equal('Company');
    expect(await input('Company name').inputValue()).to.equal('Harbour Sail');
    expect(await storedText(page))
      .to.contain('crew@example.com')
      .and.not.contain('seven seas');

    await press('Next');
    await press('Create workspace');
    expect(await input('Work email').inputValue()).to.equal('crew@example.com');
    expect(await input('Password').inputValue()).to.equal('');
    expect(await invalidNames(form)).to.eql(['account.password']);

    await input('Password').fill('seven seas 7');
    await press('Next');
    await see('Company name');
    await press('Next');
    await press('Create workspace');
    await see('Your workspace is ready.');
    await reload();

    expect(await storedText(page)).not.to.contain('crew@example.com');
    expect(await currentStep()).to.equal('Account');
    expect(await input('Work email').inputValue()).to.equal('');
  });
});
