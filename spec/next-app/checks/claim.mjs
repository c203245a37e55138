export const receipt = {
  name: 'taxi.pdf',
  mimeType: 'application/pdf',
  buffer: Buffer.from('%PDF-1.7'),
};

export const input = (page, label) => page.getByLabel(label, { exact: true });

export const send = (page) => page.getByRole('button', { name: 'Send claim' }).click();

/** Fills in a valid claim, but for the texts in `changes`. Resolves to what the page then holds. */
export async function fillIn(page, changes) {
  const texts = {
    Name: ' Ada ',
    Email: 'ada@example.com',
    Day: '2026-03-02',
    Amount: '12.5',
    Note: 'Taxi to the airport',
    ...changes,
  };
  for (const [label, text] of Object.entries(texts)) await input(page, label).fill(text);
  await input(page, 'Team').selectOption('support');
  await input(page, 'Receipt').setInputFiles(receipt);
  await input(page, 'Pay this week').check();
  return inputsOn(page);
}

/** What each input holds, but for the file, which a browser cannot be given back. */
export async function inputsOn(page) {
  const held = { urgent: await input(page, 'Pay this week').isChecked() };
  for (const label of ['Reference', 'Team', 'Name', 'Email', 'Day', 'Amount', 'Note']) {
    held[label] = await input(page, label).inputValue();
  }
  return held;
}

/** Waits for an invalid input, then gives the label of each with the message that describes it. */
export async function messagesOn(page) {
  const invalid = page.locator('[aria-invalid=true]');
  await invalid.first().waitFor();
  const messages = {};
  for (const one of await invalid.all()) {
    const label = page.locator(`label[for="${await one.getAttribute('id')}"]`);
    const [id] = (await one.getAttribute('aria-describedby')).split(' ');
    messages[await label.textContent()] = await page.locator(`[id="${id}"]`).textContent();
  }
  return messages;
}

/** The lines on the page of an accepted claim. Each is made with a method of its value's type. */
export async function linesOfClaim(page, reference) {
  await page.getByRole('heading', { name: `Claim ${reference}` }).waitFor();
  return page.getByRole('listitem').allTextContents();
}

export const acceptedLines = [
  'From Ada (ada@example.com), support',
  'Monday, March 2, 2026: 12.50',
  'Total: 12.50',
  'Receipt: taxi.pdf, 8 bytes',
  'Note: Taxi to the airport',
  'To be paid this week',
];
