import type { Preview } from '@storybook/react-vite';
import { StrictMode } from 'react';
import '../stories/forms.css';
import './docs.css';
import './frame.css';
import { DocsFrame } from './DocsFrame.js';
import { Frame } from './Frame.js';

const preview: Preview = {
  decorators: [
    (Story, { id, parameters, globals }) => {
      document.documentElement.dataset.theme = globals.theme;
      return (
        <StrictMode>
          <Frame storyId={id} summary={parameters.summary ?? ''} isBare={parameters.isBare}>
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
  initialGlobals: { theme: 'system', keyDelay: 40 },
  parameters: {
    layout: 'fullscreen',
    docs: { codePanel: true, container: DocsFrame },
    controls: { expanded: true, disableSaveFromUI: true },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Manual',
          'Forms',
          [
            'Sign-up',
            'Checkout',
            'Invoice',
            'Customers',
            'Price list',
            'Autosave',
            'Profile',
            'Wizard',
            'Meeting',
            'Bank transfer',
            'File upload',
            'Survey',
          ],
          'Basics',
          ['Plain inputs', 'Custom widgets', 'Stylesheet', 'Changing schema'],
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
