import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import { useLayoutEffect, useSyncExternalStore, type ReactNode } from 'react';
import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import { create } from 'storybook/theming';

const fonts = { fontBase: 'var(--sans)', fontCode: 'var(--mono)' };
const THEMES = {
  light: create({ base: 'light', ...fonts, colorSecondary: '#0f766e' }),
  dark: create({ base: 'dark', ...fonts, colorSecondary: '#4fd8c4', appContentBg: '#171e26' }),
};

const channel = addons.getChannel();
const darkSystem = matchMedia('(prefers-color-scheme: dark)');

/** The toolbar's choice. A page with no story has no context to read that from. */
function colorScheme(): keyof typeof THEMES {
  const [{ globals }] = channel.last(GLOBALS_UPDATED) ?? channel.last(SET_GLOBALS);
  if (globals.theme !== 'system') return globals.theme;
  return darkSystem.matches ? 'dark' : 'light';
}

function subscribe(listener: () => void): () => void {
  channel.on(GLOBALS_UPDATED, listener);
  darkSystem.addEventListener('change', listener);
  return () => {
    channel.off(GLOBALS_UPDATED, listener);
    darkSystem.removeEventListener('change', listener);
  };
}

/** The page around the introduction, the guides and the components, in light or dark. */
export function DocsFrame(props: DocsContainerProps & { children?: ReactNode }): ReactNode {
  const scheme = useSyncExternalStore(subscribe, colorScheme);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = scheme;
  }, [scheme]);
  return <DocsContainer {...props} theme={THEMES[scheme]} />;
}
