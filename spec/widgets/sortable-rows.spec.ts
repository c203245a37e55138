import { expect } from 'chai';
import { describeFixture } from './describe-fixture.js';
import { submitted, until } from './serve-example.js';

const names = (page) => page.getByLabel('Name').evaluateAll((all) => all.map(({ value }) => value));

async function dragRow(page, from, to) {
  const [handles, rows] = [page.getByRole('button', { name: 'Move' }), page.getByRole('group')];
  const target = await handles.nth(to).boundingBox();
  await handles.nth(from).hover();
  await page.mouse.down();
  await page.mouse.move(target.x + target.width / 2, target.y + target.height / 2, { steps: 5 });
  await until(rows.nth(to), (row) => row.dataset.over === 'true', 'the row is over its new place');
  await page.mouse.up();
  await page.locator('[aria-pressed=true]').waitFor({ state: 'detached' });
}

/** Just after a drop, dnd-kit swallows every click, and with it the one that Enter would make. */
async function untilClicksArrive(page) {
  await page.waitForFunction(() => {
    let hasArrived = false;
    document.head.onclick = () => (hasArrived = true);
    document.head.click();
    return hasArrived;
  });
}

describeFixture('rows sorted with dnd-kit', 'SortableRows', (open) => {
  it('sends the rows in the order on screen, with their edits', async () => {
    const page = await open();
    await page.getByLabel('Name').first().fill('Eve');
    await dragRow(page, 0, 2);
    await untilClicksArrive(page);
    expect(await names(page)).to.eql(['Bob', 'Cyd', 'Eve']);
    expect(await submitted(page)).to.eql({
      guests: [{ name: 'Bob' }, { name: 'Cyd' }, { name: 'Eve' }],
    });
  });

  it('moves an error with its row', async () => {
    const page = await open();
    await page.getByLabel('Name').last().clear();
    await page.getByLabel('Name').last().blur();
    await page.getByRole('alert').waitFor();
    await dragRow(page, 2, 0);
    const errors = await page
      .getByRole('group')
      .evaluateAll((rows) => rows.map((row) => row.querySelector('[role=alert]')?.textContent));
    expect(await names(page)).to.eql(['', 'Ada', 'Bob']);
    expect(errors).to.eql(['Name is required.', undefined, undefined]);
  });
});
