/** Fills in and reads the scene that has an input of each kind. */
import { input } from './page.js';
import { page } from './stage.js';

export const photo = { name: 'me.png', mimeType: 'image/png', buffer: Buffer.from('pixels') };

export const atStart = {
  screen: {
    Name: 'Ada',
    Bio: 'Hello',
    Note: '',
    Size: ['m'],
    Toppings: ['ham'],
    News: true,
    Terms: false,
    Monday: true,
    Tuesday: false,
    'One seat': true,
    'Two seats': false,
    Age: '30',
    Born: '1990-01-01',
    Photo: [],
  },
  values: {
    name: 'Ada',
    bio: 'Hello',
    note: '',
    size: 'm',
    toppings: ['ham'],
    news: true,
    terms: false,
    days: ['mon'],
    seats: 1,
    age: 30,
    born: '1990-01-01',
  },
};

export const whenChanged = {
  screen: {
    Name: 'Eve',
    Bio: 'Hi there',
    Note: 'Ring twice',
    Size: ['s'],
    Toppings: ['egg', 'olive'],
    News: false,
    Terms: true,
    Monday: false,
    Tuesday: true,
    'One seat': false,
    'Two seats': true,
    Age: '41',
    Born: '1985-06-15',
    Photo: ['me.png'],
  },
  values: {
    name: 'Eve',
    bio: 'Hi there',
    note: 'Ring twice',
    size: 's',
    toppings: ['egg', 'olive'],
    news: false,
    terms: true,
    days: ['tue'],
    seats: 2,
    age: 41,
    born: '1985-06-15',
    photo: 'file me.png',
  },
};

export async function changeEveryInput() {
  const { screen } = whenChanged;
  for (const label of ['Name', 'Bio', 'Note', 'Age', 'Born']) {
    await input(label).fill(screen[label]);
  }
  for (const label of ['Size', 'Toppings']) await input(label).selectOption(screen[label]);
  for (const label of ['News', 'Terms', 'Monday', 'Tuesday', 'Two seats']) {
    await input(label).press('Space');
  }
  await input('Photo').setInputFiles(photo);
}

/** What each input shows, by its label. */
export function screen() {
  return page.evaluate(() => {
    const shown = (control) => {
      if (control.options) return [...control.selectedOptions].map(({ value }) => value);
      if (control.files) return [...control.files].map(({ name }) => name);
      return /checkbox|radio/.test(control.type) ? control.checked : control.value;
    };
    const labels = [...document.querySelectorAll('label')];
    return Object.fromEntries(labels.map((label) => [label.textContent, shown(label.control)]));
  });
}
