import { useQuery } from '@tanstack/react-query';
import { AsyncView } from 'async-state-views';
import { Command } from 'cmdk';
import { useState } from 'react';
import { expect, userEvent } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { serverError } from '../../mocks/answers.ts';
import { failsOnce, getOrders } from '../../mocks/handlers.ts';
import { ordersOptions } from '../demo/api.ts';
import { firstCustomer, press, see, serverProblem } from '../demo/play.ts';
import './widgets.css';

function CommandMenu() {
  const query = useQuery(ordersOptions);
  const [lastRun, setLastRun] = useState('No command has run.');
  const command = (name: string) => (
    <Command.Item key={name} onSelect={() => setLastRun(`Ran “${name}”.`)}>
      {name}
    </Command.Item>
  );

  return (
    <Command label="Commands" className="menu">
      <Command.Input placeholder="Type a command or a customer" />
      <div className="results">
        <Command.List>
          {command('New order')}
          {query.data?.map(({ customer }) => command(customer))}
        </Command.List>
        {/* A list box may hold only options, so the views go beside it. */}
        <AsyncView query={query} label="customers" empty={null} compact />
      </div>
      <footer className="soft">{lastRun}</footer>
    </Command>
  );
}

const meta = preview.meta({
  title: 'Widgets/cmdk',
  render: () => <CommandMenu />,
});

export const Failed = meta.story({
  beforeEach: ({ msw }) => msw.use(getOrders(serverError)),
  play: async ({ canvasElement }) => void (await see(canvasElement, serverProblem)),
});

/** The input keeps the focus, so the person can type on. */
export const RetryByMouse = meta.story({
  beforeEach: ({ msw }) => msw.use(failsOnce()),
  async play({ canvas, canvasElement }) {
    await userEvent.click(canvas.getByRole('combobox'));
    await press(canvasElement, 'Try again');
    await see(canvasElement, firstCustomer);
    await expect(canvas.getByRole('combobox')).toHaveFocus();
    await userEvent.keyboard('harbour{Enter}');
    await see(canvasElement, 'Ran “Harbour Books”.');
  },
});

/** Enter on the button retries, and does not run the selected command. */
export const RetryByKeyboard = meta.story({
  beforeEach: ({ msw }) => msw.use(failsOnce()),
  async play({ canvas, canvasElement }) {
    await see(canvasElement, serverProblem);
    await userEvent.keyboard('{Tab}{Tab}');
    await expect(canvas.getByRole('button', { name: /^Try again/ })).toHaveFocus();
    await userEvent.keyboard('{Enter}');
    await see(canvasElement, firstCustomer);
    await see(canvasElement, 'No command has run.');
    await userEvent.keyboard('{ArrowDown}{Enter}');
    await see(canvasElement, `Ran “${firstCustomer}”.`);
  },
});
