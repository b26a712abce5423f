import addonA11y from '@storybook/addon-a11y';
import addonDocs from '@storybook/addon-docs';
import addonThemes, { withThemeByDataAttribute } from '@storybook/addon-themes';
import { definePreview } from '@storybook/react-vite';
import addonMsw from 'msw-storybook-addon';
import { configure } from 'storybook/test';
import asyncStates from 'async-state-views/storybook';
import 'async-state-views/styles.css';
import { brands } from './app/brands.ts';
import './app/demo.css';
import { languages } from './app/languages.ts';
import { failOnUnhandledRequests, startMockWorker } from './mockWorker.ts';
import { storyCode } from './storyCode.ts';
import { tidyPropTables } from './tidyPropTables.ts';
import { withApp } from './withApp.tsx';

configure({ asyncUtilTimeout: 10_000 });

function menu<Icon extends string>(
  title: string,
  icon: Icon,
  titles: Record<string, { name: string }>,
) {
  const items = Object.entries(titles).map(([value, { name }]) => ({ value, title: name }));
  return { description: title, toolbar: { icon, items, dynamicTitle: true } };
}

export default definePreview({
  addons: [addonDocs(), addonA11y(), addonThemes(), addonMsw(startMockWorker), asyncStates()],
  decorators: [
    withApp,
    withThemeByDataAttribute({ themes: { light: 'light', dark: 'dark' }, defaultTheme: 'light' }),
  ],
  argTypesEnhancers: [tidyPropTables],
  afterEach: failOnUnhandledRequests,
  globalTypes: {
    brand: menu('Brand theme', 'paintbrush', brands),
    locale: menu('Language and direction', 'globe', languages),
  },
  initialGlobals: { brand: 'none', locale: 'en' },
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    controls: { expanded: true },
    docs: {
      codePanel: true,
      source: {
        language: 'tsx',
        transform: (_code: string, story: Parameters<typeof storyCode>[0]) => storyCode(story),
      },
    },
    chromatic: { modes: { light: { theme: 'light' }, dark: { theme: 'dark' } } },
    options: {
      storySort: {
        order: [
          'Welcome',
          'Switch',
          [
            'AsyncView',
            'Recovery',
            'Recipes',
            'Virtual list',
            'withAsyncView',
            'AsyncBoundary',
            'Data libraries',
            'Query components',
          ],
          'Views',
          'Your own views',
          'Hosts',
          'Widgets',
          'Theming',
          'Screens',
          'Testing kit',
          'Guides',
          [
            'States',
            'API',
            'Your own views',
            'Recipes',
            'Data libraries',
            'Query components',
            'Errors',
            'Layouts',
            'Screens',
            'Theming',
            'Languages',
            'Accessibility',
            'Testing',
            'Audit',
            'Migrating',
            'Performance',
            'Contributing',
          ],
        ],
      },
    },
  },
});
