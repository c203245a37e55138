/** What Orca must say. Each journey takes all its steps before it judges, so that all are printed. */
import { expect } from 'chai';

const times = (heard, text) => heard.split(text).length - 1;

function expectOnce(heard, text) {
  expect(times(heard, text), `times that “${text}” is in “${heard}”`).to.equal(1);
}

/** How many errors there are, then the focused field and its error, and no other error. */
function expectFailedSubmit(heard, { count, field, error, others }) {
  expectOnce(heard, error);
  for (const other of others) expect(heard).not.to.include(other);
  expect(heard).to.match(new RegExp(`\\b${count}\\b.*${field}.*${error}`));
}

const required = (...labels) => labels.map((label) => `${label} is required`);
const input = (page, label) => page.getByLabel(label, { exact: true }).first();
const button = (page, name) => page.getByRole('button', { name }).first();

const failedApplication = {
  count: 5,
  field: 'Name',
  error: 'Name is required',
  others: required('Street', 'City', 'Postcode', 'Country'),
};

/** By page, then by title. */
export const journeys = {
  'sign-up': {
    async 'an untouched field is required, and not invalid'({ page, goTo }) {
      const heard = await goTo(input(page, 'Email'));
      expect(heard).to.match(/Email.*required/);
      expect(heard).not.to.include('invalid');
    },

    async 'an error in markup of your own is spoken once, with the next field'({ press }) {
      await press('Tab');
      const heard = await press('Tab');
      expectOnce(heard, 'Username is required');
      expect(heard).to.include('Email entry');
    },

    async "a default Field's error is spoken once, with the next field"({ page, goTo, press }) {
      await goTo(input(page, 'Email'));
      const heard = await press('Tab');
      const onReturn = await press('shift+Tab');
      expectOnce(heard, 'Email is required');
      expect(heard).to.include('Password password text');
      expectOnce(onReturn, 'Email is required');
      expect(onReturn).to.include('invalid entry');
    },

    async 'a failed submit gives the count, then the first field'({ page, goTo, press }) {
      await goTo(button(page, 'Create account'));
      expectFailedSubmit(await press('Return'), {
        count: 7,
        field: 'Username',
        error: 'Username is required',
        others: [...required('Email', 'Password', 'City', 'Postcode'), 'again', 'Accept the'],
      });
    },
  },

  survey: {
    async 'a group of radio buttons says that it is required'({ press }) {
      const heard = await press('Tab');
      expect(heard).to.include('How would you rate the conference?');
      expect(heard).to.include('required');
      expect(heard).not.to.include('invalid');
    },

    async 'a group of checkboxes says that it is required'({ page, goTo }) {
      const heard = await goTo(input(page, 'Accessibility'));
      expect(heard).to.include('Pick up to two topics');
      expect(heard).to.include('required');
      expect(heard).not.to.include('invalid');
    },

    async 'a failed submit gives the count, then the radio group'({ page, goTo, press }) {
      await goTo(button(page, 'Send answers'));
      expectFailedSubmit(await press('Return'), {
        count: 3,
        field: 'How would you rate',
        error: 'Choose an answer',
        others: required('Best moment'),
      });
    },
  },

  invoice: {
    async 'an error in a new row is spoken once, with the next field'({ page, goTo, press }) {
      await goTo(button(page, 'Add a line'));
      await press('Return');
      const onEntry = await goTo(page.getByLabel('Description').last());
      const heard = await press('Tab');
      expect(onEntry).to.match(/Line 3.*Description/);
      expectOnce(heard, 'Description is required');
      expect(heard).to.include('Quantity');
    },

    async 'the error of a number is spoken on going back to it'({ page, goTo, press }) {
      await goTo(input(page, 'Quantity'));
      await press('ctrl+a');
      await press('BackSpace');
      expectOnce(await press('Tab'), 'Quantity is required');
      expectOnce(await goTo(input(page, 'Quantity')), 'Quantity is required');
    },

    async 'the error of an emptied list is spoken once'({ page, goTo, press }) {
      await input(page, 'Customer').fill('Ada');
      await goTo(button(page, 'Remove'));
      await press('Return');
      await goTo(button(page, 'Remove'));
      const onRemoval = await press('Return');
      const onLeaving = await goTo(button(page, 'Send invoice'));
      const onSubmit = await press('Return');
      // The error may show as the last row goes, but a submit that fails is never silent about it.
      expect(times(onRemoval + onLeaving, 'Add at least one line')).to.be.at.most(1);
      expectOnce(onSubmit, 'Add at least one line');
    },
  },

  application: {
    async 'a submit with five errors gives the count, then the first'({ page, goTo, press }) {
      await goTo(button(page, 'Apply'));
      expectFailedSubmit(await press('Return'), failedApplication);
    },

    async 'Enter in the first invalid field is answered each time'({ press }) {
      await press('Tab');
      const answers = [await press('Return'), await press('Return')];
      for (const heard of answers) expectOnce(heard, 'Name is required');
    },
  },

  alerts: {
    async 'without announceErrors, a waiting alert is spoken once'({ press }) {
      await press('Tab');
      const heard = await press('Tab');
      expectOnce(heard, 'Name is required');
      expect(heard).to.include('City entry');
    },
  },

  summary: {
    async 'its title is spoken once, and so is the first error'({ page, goTo, press }) {
      await goTo(button(page, 'Apply'));
      const heard = await press('Return');
      expectOnce(heard, 'Please correct the following');
      expectFailedSubmit(heard, failedApplication);
    },
  },
};
