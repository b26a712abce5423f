// Storybook loads this by itself, for the line in `main`.
import { createElement } from 'react';
import { managerApi } from './managerApi.js';
import { RequestPanel } from './RequestPanel.js';
import { ToolbarNote } from './ToolbarNote.js';

const { addons } = managerApi;

addons.register('async-state-views', () => {
  addons.add('async-state-views/note', {
    type: 'tool',
    title: 'Async state',
    match: ({ viewMode }) => viewMode === 'story',
    render: () => createElement(ToolbarNote),
  });
  // After the other addons, since Storybook 8 opens on whichever panel was added first.
  queueMicrotask(() => {
    addons.add('async-state-views/requests', {
      type: 'panel',
      title: 'Requests',
      match: ({ viewMode }) => viewMode === 'story',
      render: ({ active }) => createElement(RequestPanel, { active }),
    });
  });
});
