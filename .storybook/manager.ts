import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

const base = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';

addons.setConfig({
  theme: create({ base, brandTitle: 'Formkeel', colorSecondary: '#0f766e' }),
  selectedPanel: 'storybook/docs/panel',
  // Reloading a story plays it, and each story has a button that says so.
  toolbar: { remount: { hidden: true } },
  layout: { bottomPanelHeight: 240 },
});
