// Stories that use each part of Storybook's life cycle, which differs between its versions.
import { AsyncView } from 'async-state-views';
import { useEffect, useState } from 'react';

const View = ({ text = 'Done' }) => (
  <AsyncView query={{ data: text, isLoading: false }}>{text}</AsyncView>
);

export default { title: 'Phases', component: View, tags: ['phases'] };

function needContent({ canvasElement }) {
  if (!canvasElement.textContent.includes('Done')) throw new Error('There is no content.');
}

// Each of these ends up looking the same as Plain.
export const Plain = {};

export const Plays = { play: needContent };

export const Mounts = {
  args: { text: 'Not mounted by the play function' },
  async play({ mount, context }) {
    await mount(<View />);
    needContent(context);
  },
};

/** It stands for slow work that no timer, request or animation gives away. */
async function afterEach(context) {
  document.body.style.background = 'red';
  await new Promise((resolve) => AbortSignal.timeout(1500).addEventListener('abort', resolve));
  document.body.style.background = '';
  needContent(context);
}
export const CleansUp = { afterEach, experimental_afterEach: afterEach };

function Later({ children }) {
  const [isReady, setReady] = useState(false);
  useEffect(() => void setTimeout(setReady, 1500, true), []);
  return isReady ? children : 'Signing in';
}
export const ComesLate = {
  decorators: [
    (Story) => (
      <Later>
        <Story />
      </Later>
    ),
  ],
};

export const OwnState = { globals: { asyncState: 'error' } };
export const OwnTheme = { globals: { theme: 'dark' } };
export const NotTested = { tags: ['!test'] };
