import { mswLoader } from 'msw-storybook-addon/csf3';
import { inApp, globalTypes, initialGlobals } from '../src/app.jsx';

export default { loaders: [mswLoader()], decorators: [inApp], globalTypes, initialGlobals };
