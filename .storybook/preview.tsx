import type { Preview } from '@storybook/react-vite';
import { StrictMode } from 'react';
import '../stories/forms.css';
import './docs.css';
import './frame.css';
import { Frame } from './Frame.js';

const preview: Preview = {
  decorators: [
    (Story, { parameters, globals }) => {
      document.documentElement.dataset.theme = globals.theme;
      return (
        <StrictMode>
          <Frame summary={parameters.summary ?? ''}>
            <Story />
          </Frame>
        </StrictMode>
      );
    },
  ],
  globalTypes: {
    theme: {
      description: 'Colour scheme',
      toolbar: {
        icon: 'contrast',
        dynamicTitle: true,
        items: [
          { value: 'system', title: 'System' },
          { value: 'light', title: 'Light' },
          { value: 'dark', title: 'Dark' },
        ],
      },
    },
  },
  initialGlobals: { theme: 'system' },
  parameters: {
    layout: 'fullscreen',
    docs: { codePanel: true },
    controls: { expanded: true, disableSaveFromUI: true },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Forms',
          ['Sign-up', 'Checkout', 'Invoice', 'Wizard', 'Autosave', 'Survey'],
          'Basics',
          ['Plain inputs', 'Custom widgets', 'Changing schema'],
          'Integrations',
          'UI kits',
          'Components',
          ['Form', 'Field', 'FieldGroup', 'FieldArray'],
        ],
      },
    },
  },
};

export default preview;
