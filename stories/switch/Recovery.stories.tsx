import { useMutation, useQuery } from '@tanstack/react-query';
import { AsyncBoundary, AsyncView, type ErrorKind } from 'async-state-views';
import { HttpResponse } from 'msw';
import { lazy, useState } from 'react';
import { expect, fn } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { neverAnswers, problem, serverError } from '../../mocks/answers.ts';
import { failsOnce, getOrders, postOrder, someOrders } from '../../mocks/handlers.ts';
import { ordersOptions, request } from '../demo/api.ts';
import { Card } from '../demo/Card.tsx';
import { OrderList } from '../demo/OrderList.tsx';
import { firstCustomer, inOwnFrame, press, see, serverProblem } from '../demo/play.ts';

interface OrdersProps {
  onSignIn?: () => void;
  dropDataOn?: ErrorKind[];
}

const meta = preview.type<{ args: OrdersProps }>().meta({
  title: 'Switch/Recovery',
  tags: ['autodocs'],
  parameters: inOwnFrame,
  render: function Orders({ onSignIn, dropDataOn }) {
    const query = useQuery(ordersOptions);
    return (
      <Card title="Recent orders" onRefresh={query.refetch}>
        <AsyncView query={query} onSignIn={onSignIn} dropDataOn={dropDataOn}>
          {(orders) => <OrderList data={orders} />}
        </AsyncView>
      </Card>
    );
  },
});

const noAccess = problem(403, 'You were removed from this shop.');

export const Retry = meta.story({
  beforeEach: ({ msw }) => msw.use(failsOnce()),
  async play({ canvasElement }) {
    await press(canvasElement, 'Try again');
    await see(canvasElement, firstCustomer);
  },
});

/** With `onSignIn`, a 401 offers to sign in. */
export const SignIn = meta.story({
  args: { onSignIn: fn() },
  beforeEach: ({ msw }) => msw.use(getOrders(problem(401, 'Your session has ended.'))),
  async play({ canvasElement, args }) {
    await press(canvasElement, 'Sign in');
    await expect(args.onSignIn).toHaveBeenCalledWith();
  },
});

/** The server sent `Retry-After`. The button is held until then. */
export const Wait = meta.story({
  beforeEach: ({ msw }) =>
    msw.use(
      getOrders(
        () => HttpResponse.json({}, { status: 429, headers: { 'Retry-After': '120' } }),
        someOrders,
      ),
    ),
  async play({ canvasElement }) {
    await see(canvasElement, 'You can try again in 2 min.');
    await expect(await press(canvasElement, 'Try again')).toHaveAttribute('aria-disabled', 'true');
  },
});

/** Asking again cannot grant access, so the notice names the cause and offers no retry. */
export const NoRecovery = meta.story({
  beforeEach: ({ msw }) => msw.use(getOrders(someOrders, noAccess)),
  async play({ canvas, canvasElement }) {
    await see(canvasElement, firstCustomer);
    await press(canvasElement, 'Refresh');
    await see(canvasElement, 'You don’t have access.');
    await expect(canvas.queryByText('Try again')).toBeNull();
  },
});

/** With `dropDataOn`, the orders go, and a later failure of another kind does not bring them back. */
export const DroppedData = meta.story({
  args: { dropDataOn: ['forbidden'] },
  beforeEach: ({ msw }) => msw.use(getOrders(someOrders, noAccess, serverError, someOrders)),
  async play({ canvas, canvasElement }) {
    await see(canvasElement, firstCustomer);
    await press(canvasElement, 'Refresh');
    await see(canvasElement, 'You don’t have access');
    await press(canvasElement, 'Refresh');
    await see(canvasElement, serverProblem);
    await expect(canvas.queryByText(firstCustomer)).toBeNull();
  },
});

const removedChunk = '/assets/Report-3f9a.js';
const Report = lazy(() => import(/* @vite-ignore */ removedChunk));

/** A deploy has removed the code for this page. Only a reload can fetch the new one. */
export const Reload = meta.story({
  parameters: { snapshot: { expectedLog: /dynamically imported/ } },
  render: () => (
    <Card title="Monthly report">
      <AsyncBoundary>
        <Report />
      </AsyncBoundary>
    </Card>
  ),
  async play({ canvas, canvasElement }) {
    await see(canvasElement, 'This page is out of date');
    await expect(canvas.getByRole('button', { name: 'Reload' })).toBeVisible();
  },
});

export const CancelledUpload = meta.story({
  beforeEach: ({ msw }) => msw.use(postOrder(neverAnswers)),
  render: function Upload() {
    const [controller, setController] = useState(() => new AbortController());
    const upload = useMutation({
      mutationFn: () => request('/api/orders', { method: 'POST', signal: controller.signal }),
      onSettled: () => setController(new AbortController()),
    });
    const toggle = () => (upload.isPending ? controller.abort() : upload.mutate());

    return (
      <Card title="Import orders">
        <AsyncView mutations={{ upload }}>
          <button className="button" onClick={toggle}>
            {upload.isPending ? 'Cancel' : 'Upload orders.csv'}
          </button>
        </AsyncView>
      </Card>
    );
  },
  async play({ canvasElement }) {
    await press(canvasElement, 'Upload orders.csv');
    await press(canvasElement, 'Cancel');
    await see(canvasElement, 'Saving was cancelled.');
  },
});
