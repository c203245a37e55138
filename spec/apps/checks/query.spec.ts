import { expect } from 'chai';
import { appSession } from './app.js';
import { TAKEN } from './server.js';

describe('TanStack Query', () => {
  const open = appSession('spec/apps/query/main.tsx');

  for (const editor of ['mutateAsync', 'mutate']) {
    describe(`with ${editor}`, () => {
      const openEditor = () => open(`/?editor=${editor}`);

      it('takes a refetch into the fields that are not being edited', async () => {
        const { user, server } = await openEditor();
        await user.fill('Name', 'Ada L');
        server.contacts[1] = { id: 1, name: 'Countess', email: 'countess@example.com' };
        await user.press('Refresh');
        await user.seeValue('Email', 'countess@example.com');
        expect(await user.field('Name').inputValue()).to.equal('Ada L');
        await user.see('Unsaved');
      });

      it('keeps the edit unsaved through refusals and a failure, and then saves it', async () => {
        const { user, server } = await openEditor();
        await user.fill('Name', 'Ada L');
        await user.fill('Email', TAKEN);
        for (let attempt = 0; attempt < 2; attempt++) {
          await user.press('Save');
          await user.seeNo('That address is taken.');
          await (await server.nextSave()).answer();
          await user.see('That address is taken.');
          await user.see('Unsaved');
        }
        await user.fill('Email', 'FREE@example.com');
        await user.press('Save');
        (await server.nextSave()).fail();
        await user.see('The server is down.');
        await user.see('Unsaved');
        user.allowLogged('The server is down.');

        await user.press('Save');
        await (await server.nextSave()).answer();
        await user.seeValue('Email', 'free@example.com');
        await user.see('Saved');
        expect(server.contacts[1]).to.eql({ id: 1, name: 'Ada L', email: 'free@example.com' });
      });

      it('loses neither the save nor later typing to a refetch that overtakes it', async () => {
        const { user, server } = await openEditor();
        await user.fill('Email', 'NEW@example.com');
        await user.press('Save');
        const save = await server.nextSave();
        await user.fill('Name', 'Ada L');
        server.contacts[1] = { ...server.contacts[1], name: 'Countess' };
        const held = server.holdNextRead();
        await user.press('Refresh');
        await user.see('Fetching…');
        (await held).answer();
        await user.seeNo('Fetching…');
        await save.answer();
        await user.seeValue('Email', 'new@example.com');
        expect(await user.field('Name').inputValue()).to.equal('Ada L');
        await user.see('Unsaved');
      });

      it('finishes a save on its own record after a switch to another', async () => {
        const { user, server } = await openEditor();
        await user.press('Second');
        await user.seeValue('Name', 'Grace');
        await user.fill('Name', 'Grace H');
        await user.press('Save');
        const save = await server.nextSave();
        await user.press('First');
        await user.seeValue('Name', 'Ada');
        await save.answer();
        await user.press('Second');
        await user.seeValue('Name', 'Grace H');
        await user.see('Saved');
        expect(server.contacts[1].name).to.equal('Ada');
      });
    });
  }

  describe('with autosave', () => {
    const openEditor = () => open('/?editor=autosave');

    it('saves what was typed during a save, and retries a failure', async () => {
      const { user, server } = await openEditor();
      await user.fill('Name', 'Ada L');
      const first = await server.nextSave();
      await user.fill('Name', 'Ada Lovelace');
      await first.answer();
      user.allowLogged('The server is down.');
      (await server.nextSave()).fail();
      await (await server.nextSave()).answer();
      await user.see('Saved');
      expect(await user.field('Name').inputValue()).to.equal('Ada Lovelace');
      expect(server.contacts[1].name).to.equal('Ada Lovelace');
    });

    it('shows a refusal, and saves the correction', async () => {
      const { user, server } = await openEditor();
      await user.fill('Email', TAKEN);
      await (await server.nextSave()).answer();
      await user.see('That address is taken.');
      await user.fill('Email', 'free@example.com');
      await (await server.nextSave()).answer();
      await user.see('Saved');
      expect(server.contacts[1].email).to.equal('free@example.com');
    });

    it('sends the last edit to its own record, whether or not the next is cached', async () => {
      const { user, server } = await openEditor();
      await user.fill('Name', 'Ada L');
      await user.press('Second');
      await (await server.nextSave()).answer();
      await user.seeValue('Name', 'Grace');
      await user.fill('Name', 'Grace H');
      await user.press('First');
      await (await server.nextSave()).answer();
      await user.seeValue('Name', 'Ada L');
      await user.press('Second');
      await user.seeValue('Name', 'Grace H');
      expect([server.contacts[1].name, server.contacts[2].name]).to.eql(['Ada L', 'Grace H']);
    });
  });
});
