import { mswLoader } from 'msw-storybook-addon/csf3';
import { Providers } from '../src/Providers.jsx';

export default {
  loaders: [mswLoader()],
  decorators: [
    (Story, { id, globals }) => (
      <Providers key={id} theme={globals.theme}>
        <Story />
      </Providers>
    ),
  ],
  globalTypes: { theme: {} },
  initialGlobals: { theme: 'light' },
};
