/** How a person works each widget of each example in stories/ui-kits. */
import { nextFrame } from '../support/browser.mjs';

const control = (page, label) => page.getByLabel(label).and(page.locator('input, [role=combobox]'));

/** Waits until a popup has left the page, and its widget has moved the focus, which it does later. */
async function closed(page, role) {
  // Not 'hidden': antd's listbox has no size even while its popup is open.
  await page.getByRole(role).first().waitFor({ state: 'detached' });
  await nextFrame(page);
  await nextFrame(page);
}

/** A text box, filled by typing. */
function typed(label, name, text, value = text) {
  return {
    label,
    name,
    value,
    text,
    fill: async (page) => {
      await control(page, label).pressSequentially(text);
      // Closes a date picker's calendar.
      await page.keyboard.press('Escape');
      await closed(page, 'dialog');
    },
    shown: (page) => control(page, label).inputValue(),
  };
}

/** A list that opens on a click. `frame` is the element round the control that shows the choice. */
function chosen(label, name, text, value, frame) {
  const frameOf = (page) => page.locator(frame).filter({ has: control(page, label) });
  return {
    label,
    name,
    value,
    text,
    fill: async (page) => {
      await (frame ? frameOf(page) : control(page, label)).click();
      await page.getByText(text, { exact: true }).and(page.locator(':not(option)')).last().click();
      await closed(page, 'listbox');
    },
    shown: (page) => (frame ? frameOf(page) : control(page, label)).innerText(),
  };
}

function ticked(label, name) {
  return {
    label,
    name,
    value: true,
    text: 'ticked',
    fill: (page) => control(page, label).check(),
    shown: async (page) => ((await control(page, label).isChecked()) ? 'ticked' : ''),
  };
}

const MUI_FRAME = '.MuiAutocomplete-inputRoot';
const SELECT_FRAME = '[class$=-control]';

/** The widgets are in page order. */
const kits = {
  Mui: {
    'TextField through hook': typed('Name', 'name', 'Ada'),
    'Select through hook': chosen('Role', 'role', 'Engineer', 'engineer'),
    'Autocomplete through hook': {
      ...chosen('Office', 'office', 'Osaka', 'Osaka'),
      shown: (page) => control(page, 'Office').inputValue(),
    },
    'TextField through Field': typed('Email', 'email', 'ada@example.com'),
    'Select through Field': chosen('Working week', 'days', 'Four days', 4),
    'Autocomplete through Field': chosen('Skills', 'skills', 'Testing', ['Testing'], MUI_FRAME),
  },
  AntDesign: {
    'Input through hook': typed('Name', 'name', 'orders-db'),
    'Select through hook': chosen('Region', 'region', 'Europe', 'eu', '.ant-select'),
    'InputNumber through Field': typed('Node count', 'nodes', '3', 3),
    'Select through Field': chosen('Memory', 'memory', '32 GB', 32, '.ant-select'),
    'Checkbox through hook': ticked('Bill my account', 'billing'),
  },
  ReactSelect: {
    'single choice through hook': chosen(
      'Team',
      'team',
      'Search',
      { value: 'search', label: 'Search' },
      SELECT_FRAME,
    ),
    'multiple choice through Field': chosen(
      'Labels',
      'labels',
      'Bug',
      [{ value: 'bug', label: 'Bug' }],
      SELECT_FRAME,
    ),
  },
  RadixSelect: {
    'Select through hook': chosen('Roast', 'roast', 'Medium', 'Medium'),
    'Select through Field': chosen('Grind', 'grind', 'Filter', 'Filter'),
  },
  ReactDatepicker: {
    // The pages are in Tokyo, where the picker's midnight is 15:00 UTC on the day before.
    'DatePicker through hook': typed(
      'Arrival',
      'arrival',
      '14/03/2031',
      new Date('2031-03-13T15:00Z'),
    ),
    'DatePicker through Field': typed(
      'Departure',
      'departure',
      '16/03/2031',
      new Date('2031-03-15T15:00Z'),
    ),
  },
};

export { control, kits };
