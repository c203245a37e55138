import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';
import { writeGuidePages } from './guides/pages.ts';
import { guides } from './guides/plugin.ts';
import { propTables } from './prop-tables.ts';
import { tailwind } from './tailwind.ts';
import { uiKits } from './ui-kits.ts';

const fromHere = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: [...writeGuidePages(), '../stories/**/*.mdx', '../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: {
    actions: false,
    backgrounds: false,
    sidebarOnboardingChecklist: false,
    developmentModeForBuild: process.env.STORYBOOK_DEVELOPMENT === 'on',
  },
  typescript: { reactDocgen: false },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      plugins: [guides(), propTables(), uiKits(), tailwind()],
      resolve: {
        alias: [
          { find: /^formkeel$/, replacement: fromHere('./inspected-form.tsx') },
          { find: /^formkeel\/core$/, replacement: fromHere('../lib/core.ts') },
          { find: 'formkeel/style.css', replacement: fromHere('../style/style.css') },
          { find: /^formkeel\/(\w+)$/, replacement: fromHere('../lib/$1/index.ts') },
          {
            find: '@/components/form-fields',
            replacement: fromHere('../registry/form-fields.tsx'),
          },
          {
            find: /^@\/components\/ui\/.*/,
            replacement: fromHere('../stories/ui-kits/shadcn-ui.tsx'),
          },
          { find: /^react-native$/, replacement: 'react-native-web' },
        ],
      },
      build: { chunkSizeWarningLimit: 2000 },
    }),
};

export default config;
