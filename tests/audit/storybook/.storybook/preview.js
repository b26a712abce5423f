import { setupWorker } from 'msw/browser';
import { handlers } from '../api.js';
import '../shop.css';

const worker = setupWorker(...handlers);

export default {
  async beforeAll() {
    await worker.start({ quiet: true, onUnhandledRequest: 'bypass' });
  },
  loaders: ({ parameters }) => worker.resetHandlers(...(parameters.handlers ?? []), ...handlers),
};
