import { useQuery } from '@tanstack/react-query';
import { AsyncView } from 'async-state-views';
import { useContext, useState, type ReactNode } from 'react';
import { ComboBox, ComboBoxStateContext, Input, Label, Popover } from 'react-aria-components';
import { ListBox, ListBoxItem } from 'react-aria-components';
import { expect, userEvent, waitFor } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { serverError } from '../../mocks/answers.ts';
import type { Order } from '../../mocks/data.ts';
import { failsOnce, failsOnRefresh, getOrders } from '../../mocks/handlers.ts';
import { ordersOptions } from '../demo/api.ts';
import { Card } from '../demo/Card.tsx';
import { firstCustomer, press, see, serverProblem } from '../demo/play.ts';
import './widgets.css';

const option = ({ customer }: Order) => <ListBoxItem>{customer}</ListBoxItem>;

/** A combobox also renders its children unseen, to collect the items. That pass has no state. */
function WhileOpen({ children }: { children: ReactNode }) {
  return useContext(ComboBoxStateContext) && children;
}

function CustomerPicker() {
  // Opening the list again asks again, which is the retry for those who use the keyboard.
  const [isOpen, setIsOpen] = useState(false);
  const query = useQuery({ ...ordersOptions, enabled: isOpen });
  const [picker, setPicker] = useState<HTMLElement | null>(null);

  return (
    <div className="picker" ref={setPicker}>
      <ComboBox
        className="field"
        menuTrigger="focus"
        allowsEmptyCollection
        onOpenChange={setIsOpen}
      >
        <Label>Customer</Label>
        <Input className="input" />
        <Popover
          className="options"
          containerPadding={0}
          UNSTABLE_portalContainer={picker ?? undefined}
        >
          <WhileOpen>
            <AsyncView query={query} label="customers" empty="No customers" compact />
          </WhileOpen>
          <ListBox>
            {query.data?.map((order) => (
              <ListBoxItem key={order.id}>{order.customer}</ListBoxItem>
            ))}
          </ListBox>
        </Popover>
      </ComboBox>
    </div>
  );
}

function CustomerList() {
  const query = useQuery(ordersOptions);
  return (
    <Card title="Customers" onRefresh={query.refetch}>
      <AsyncView query={query} label="customers">
        {(orders) => (
          <ListBox aria-label="Customers" items={orders} selectionMode="single">
            {option}
          </ListBox>
        )}
      </AsyncView>
    </Card>
  );
}

const meta = preview.meta({
  title: 'Widgets/React Aria',
  render: () => <CustomerPicker />,
});

export const ComboboxFailed = meta.story({
  beforeEach: ({ msw }) => msw.use(getOrders(serverError)),
  async play({ canvas, canvasElement }) {
    await userEvent.click(canvas.getByRole('combobox'));
    await see(canvasElement, serverProblem);
    // The open list hides the rest of the page from screen readers, but must not hide the news.
    const region = () => document.querySelector('[data-async-announcer]');
    await waitFor(() => expect(region()).toHaveTextContent(serverProblem));
    await expect(region()).not.toHaveAttribute('aria-hidden');
  },
});

/** The list stays open, and the input keeps the focus. */
export const ComboboxByMouse = meta.story({
  beforeEach: ({ msw }) => msw.use(failsOnce()),
  async play({ canvas, canvasElement }) {
    const input = canvas.getByRole('combobox');
    await userEvent.click(input);
    await press(canvasElement, 'Try again');
    await see(canvasElement, firstCustomer);
    await expect(input).toHaveFocus();
  },
});

export const ComboboxByKeyboard = meta.story({
  beforeEach: ({ msw }) => msw.use(failsOnce()),
  async play({ canvas, canvasElement }) {
    await userEvent.tab();
    await see(canvasElement, serverProblem);
    await userEvent.keyboard('{Escape}{ArrowDown}');
    await see(canvasElement, firstCustomer);
    await userEvent.keyboard('harb{ArrowDown}{Enter}');
    await waitFor(() => expect(canvas.getByRole('combobox')).toHaveValue('Harbour Books'));
  },
});

/** The selection outlives a failed refresh. */
export const ListBoxByMouse = meta.story({
  render: () => <CustomerList />,
  beforeEach: ({ msw }) => msw.use(failsOnRefresh()),
  async play({ canvas, canvasElement }) {
    await userEvent.click(await see(canvasElement, 'Harbour Books'));
    await press(canvasElement, 'Refresh');
    await see(canvasElement, /Couldn’t refresh/);
    await expect(canvas.getByRole('option', { selected: true })).toHaveTextContent('Harbour Books');
  },
});

/** After the retry the focus is in the list, so the arrow keys work at once. */
export const ListBoxByKeyboard = meta.story({
  render: () => <CustomerList />,
  beforeEach: ({ msw }) => msw.use(failsOnce()),
  async play({ canvas, canvasElement }) {
    await see(canvasElement, serverProblem);
    await userEvent.keyboard('{Tab}{Tab}{Enter}');
    await see(canvasElement, firstCustomer);
    await expect(canvas.getByRole('listbox')).toHaveFocus();
    await userEvent.keyboard('{ArrowDown}{ArrowDown}{Enter}');
    await expect(canvas.getByRole('option', { selected: true })).toHaveTextContent('Harbour Books');
  },
});
