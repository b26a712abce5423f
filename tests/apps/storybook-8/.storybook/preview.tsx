import { initialize, mswLoader } from 'msw-storybook-addon';
import { inApp, globalTypes, initialGlobals } from '../src/app.jsx';

initialize({ quiet: true, onUnhandledRequest: 'bypass' });

export default { loaders: [mswLoader], decorators: [inApp], globalTypes, initialGlobals };
