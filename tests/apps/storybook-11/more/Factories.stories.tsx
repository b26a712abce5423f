import { mockStates, stateStories } from 'async-state-views/testing';
import type { RequestHandler } from 'msw';
import preview from '../.storybook/preview.tsx';
import { Todos } from './app.jsx';

const meta = preview.meta({ title: 'Factories', component: Todos });
const states = stateStories({
  url: '/api/todos',
  data: { data: [{ id: 1, title: 'Feed the cat' }] },
});

export const Loading = meta.story(states.loading);
export const Success = meta.story(states.success);
Success.test('has a test of its own', () => {});

export const Offline = meta.story({
  beforeEach: states.success.beforeEach,
  globals: { asyncState: 'offline' },
  parameters: { asyncState: { boundaries: false } },
  play: async ({ canvas }) => void (await canvas.findByText('You’re offline')),
});

function _types(): RequestHandler {
  // @ts-expect-error There is no such state.
  meta.story({ globals: { asyncState: 'eror' } });
  // @ts-expect-error It takes a list.
  meta.story({ parameters: { asyncState: { only: 'Todos' } } });
  // @ts-expect-error It takes a name or a document.
  mockStates({ operation: 1, data: {} });
  return mockStates({ operation: /^Todos/, data: {} }).success;
}
