// Takes one kit through every state, with real requests.
import { useMutation, useQuery } from '@tanstack/react-query';
import { LoadMore, type AsyncViewComponent } from 'async-state-views/headless';
import { ForceAsyncState } from 'async-state-views/testing';
import { http, HttpResponse, type HttpHandler } from 'msw';
import { useEffect, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { expect, userEvent, waitFor, within } from 'storybook/test';
import {
  inTurn,
  neverAnswers,
  ok,
  problem,
  serverError,
  type Answer,
} from '../../mocks/answers.ts';
import { orders, type Order } from '../../mocks/data.ts';
import { getOrders, postOrder } from '../../mocks/handlers.ts';
import { ordersOptions, request, saveOrder } from '../demo/api.ts';
import { firstCustomer, press, see, seeProgress, serverProblem } from '../demo/play.ts';
import '../hosts/hosts.css';

/** A design system: its switch, and the card and rows that the switch is seen in. */
export interface DesignSystem {
  AsyncView: AsyncViewComponent;
  Card: ComponentType<{ children: ReactNode }>;
  Rows: ComponentType<{ orders: Order[] }>;
}

const some = ok(orders.slice(0, 2));
const busyServer: Answer = () =>
  HttpResponse.json({}, { status: 429, headers: { 'Retry-After': '1800' } });

/** For each situation: the server's answers in turn, and the words or the indicator that it ends in. */
const situations = {
  Loading: { answers: [neverAnswers], progress: 'Loading…' },
  Empty: { answers: [ok([])], text: 'No orders yet' },
  Error: { answers: [serverError], text: serverProblem },
  Retrying: { answers: [serverError, neverAnswers], text: serverProblem },
  'No access': { answers: [problem(403, 'Only owners can see orders.')], text: /Only owners/ },
  'Asked to wait': { answers: [busyServer], text: /try again in 30 min/ },
  Offline: { answers: [neverAnswers], text: 'You’re offline' },
  Refreshing: { answers: [some, neverAnswers], progress: 'Refreshing…' },
  'Failed refresh': { answers: [some, serverError], text: /Couldn’t refresh/ },
  'Failed save': { answers: [some], text: /Couldn’t save/ },
  'Next page': { answers: [some, neverAnswers], text: 'Load more' },
  'Failed page': { answers: [some, serverError], text: 'Load more' },
} satisfies Record<string, { answers: [Answer, ...Answer[]]; text?: unknown; progress?: string }>;

type Situation = keyof typeof situations;
const names = Object.keys(situations) as Situation[];
const urlOf = (name: Situation): string => `/api/situations/${names.indexOf(name)}`;

function InSituation({ AsyncView, Card, Rows, name }: DesignSystem & { name: Situation }) {
  const query = useQuery({ queryKey: [name], queryFn: () => request<Order[]>(urlOf(name)) });
  const save = useMutation({ mutationFn: saveOrder });
  const { data, refetch } = query;
  const { mutate } = save;
  const isPaged = name.endsWith('page');

  useEffect(() => {
    if (data && name === 'Failed save') mutate('Harbour Books');
    else if (data?.length && !isPaged) void refetch();
  }, [data, name, isPaged, mutate, refetch]);

  return (
    <Card>
      <AsyncView query={query} mutations={{ save }} empty="No orders yet" showFetching>
        {(orders) => (
          <>
            <Rows orders={orders} />
            {isPaged && <LoadMore query={query} hasMore onLoadMore={() => request(urlOf(name))} />}
          </>
        )}
      </AsyncView>
    </Card>
  );
}

export function InEveryState(system: DesignSystem): ReactElement {
  return (
    <div className="situations">
      {names.map((name) => (
        <figure key={name} aria-label={name}>
          <figcaption>{name}</figcaption>
          <ForceAsyncState status={name === 'Offline' ? 'offline' : undefined}>
            <InSituation {...system} name={name} />
          </ForceAsyncState>
        </figure>
      ))}
    </div>
  );
}

export function Orders({ AsyncView, Card, Rows }: DesignSystem): ReactElement {
  return (
    <Card>
      <AsyncView query={useQuery(ordersOptions)}>{(orders) => <Rows orders={orders} />}</AsyncView>
    </Card>
  );
}

interface StoryContext {
  canvasElement: HTMLElement;
  msw: { use: (...handlers: HttpHandler[]) => void };
}

export const everyState = {
  parameters: { snapshot: { width: 1000 } },
  beforeEach({ msw }: StoryContext) {
    const answer = (name: Situation) => inTurn(...(situations[name].answers as [Answer]));
    msw.use(
      postOrder(problem(409, 'That order exists.')),
      ...names.map((name) => http.get(urlOf(name), answer(name))),
    );
  },
  async play({ canvasElement }: StoryContext) {
    const areaOf = (name: Situation) => within(canvasElement).getByRole('figure', { name });
    for (const name of names) {
      const end = situations[name];
      if ('text' in end) await see(areaOf(name), end.text);
      else await seeProgress(areaOf(name), end.progress);
    }
    await press(areaOf('Next page'), 'Load more');
    await seeProgress(areaOf('Next page'), 'Loading…');
    await press(areaOf('Failed page'), 'Load more');
    await see(areaOf('Failed page'), /Couldn’t load more/);

    const retry = await press(areaOf('Retrying'), 'Try again');
    await waitFor(() => expect(retry).toHaveAttribute('aria-disabled', 'true'));
    await expect(retry).toHaveFocus();
    retry.blur();
    await expect(within(areaOf('No access')).queryByRole('button')).toBeNull();
    await expect(canvasElement.querySelector('.asv-view')).toBeNull();
  },
};

export const recoversByKeyboard = {
  beforeEach: ({ msw }: StoryContext) => msw.use(getOrders(serverError, some)),
  async play({ canvasElement }: StoryContext) {
    await see(canvasElement, serverProblem);
    await userEvent.tab();
    await userEvent.keyboard('{Enter}');
    const row = await see(canvasElement, firstCustomer);
    await waitFor(() => expect(document.activeElement).not.toBe(document.body));
    await expect(document.activeElement).toContainElement(row);
  },
};
