import addonDocs from '@storybook/addon-docs';
import { definePreview } from '@storybook/react-vite';
import addonMsw from 'msw-storybook-addon';
import { inApp, globalTypes, initialGlobals } from '../src/app.jsx';

export default definePreview({
  addons: [addonDocs(), addonMsw()],
  decorators: [inApp],
  globalTypes,
  initialGlobals,
});
