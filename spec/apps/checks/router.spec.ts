import { expect } from 'chai';
import { appSession } from './app.js';
import { TAKEN } from './server.js';

const builds = [
  [19, 'action'],
  [18, 'onSubmit'],
];

for (const [react, option] of builds) {
  describe(`React Router on React ${react}, saving in ${option}`, () => {
    const define = { 'process.env.NODE_ENV': '"development"', SAVE_WITH: `"${option}"` };
    const open = appSession('spec/apps/router/main.tsx', { react, define });

    it('shows the server’s copy, and keeps what was typed during the save', async () => {
      const { user, server } = await open('/contacts/1');
      await user.fill('Email', 'ADA@example.org');
      await user.press('Save');
      const save = await server.nextSave();
      await user.fill('Name', 'Ada L');
      await save.answer();
      await user.seeValue('Email', 'ada@example.org');
      await user.see('Unsaved');

      await user.press('Save');
      await (await server.nextSave()).answer();
      await user.see('Saved');
      expect(server.contacts[1]).to.eql({ id: 1, name: 'Ada L', email: 'ada@example.org' });
    });

    it('stays on the page at each refusal, and leaves once the save is taken', async () => {
      const { user, server } = await open('/contacts/1');
      await user.fill('Email', TAKEN);
      for (let attempt = 0; attempt < 3; attempt++) {
        await user.press('Save and close');
        await user.see('Saving');
        await (await server.nextSave()).answer();
        await user.see('That address is taken.');
        await user.see('Unsaved');
        await user.page.locator('[name=email]:focus').waitFor();
        expect(await user.page.getByRole('alertdialog').count()).to.equal(0);
      }
      await user.fill('Email', 'free@example.com');
      await user.press('Save and close');
      await (await server.nextSave()).answer();
      await user.see('Contacts');
      expect(server.contacts[1].email).to.equal('free@example.com');
    });

    it('asks before an edit is left behind, which never lands on the next record', async () => {
      const { user } = await open('/contacts/1');
      await user.fill('Name', 'Ada L');
      await user.press('Second');
      await user.press('Stay');
      await user.seeNo('Stay');
      await user.seeValue('Name', 'Ada L');
      await user.press('Second');
      await user.press('Leave');
      await user.seeValue('Name', 'Grace');
      await user.see('Saved');
    });

    it('follows a link that is clicked during a save only if the save is taken', async () => {
      const { user, server } = await open('/contacts/1');
      await user.fill('Name', 'Ada L');
      await user.press('Save');
      const failing = await server.nextSave();
      await user.press('Home');
      failing.fail();
      await user.see('The server is down.');
      await user.press('Stay');
      await user.seeNo('Stay');

      await user.press('Save');
      const save = await server.nextSave();
      await user.press('Home');
      await save.answer();
      await user.see('Contacts');
      expect(server.contacts[1].name).to.equal('Ada L');
    });

    it('does not close over what was typed during the save', async () => {
      const { user, server } = await open('/contacts/1');
      await user.fill('Name', 'Ada L');
      await user.press('Save and close');
      const save = await server.nextSave();
      await user.fill('Name', 'Ada Lovelace');
      await save.answer();
      await user.press('Stay');
      await user.seeValue('Name', 'Ada Lovelace');
    });
  });
}
