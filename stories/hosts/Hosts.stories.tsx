import { useMutation, useQuery } from '@tanstack/react-query';
import { http } from 'msw';
import { useEffect, useState, type CSSProperties } from 'react';
import { expect, waitFor } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { inTurn, neverAnswers, ok, serverError } from '../../mocks/answers.ts';
import { orders, type Order } from '../../mocks/data.ts';
import { postOrder } from '../../mocks/handlers.ts';
import { request, saveOrder } from '../demo/api.ts';
import { press } from '../demo/play.ts';
import { hosts } from './hosts.tsx';

/** For each situation: the server's answers in turn, and the view that it ends in. */
const situations = {
  Loading: { answers: [neverAnswers], view: '.asv-loader, [data-async-bones]' },
  Refresh: { answers: [ok(orders), neverAnswers], view: '.asv-fetching' },
  'Failed refresh': { answers: [ok(orders), serverError], view: '[data-reason=refresh]' },
  'Failed save': { answers: [ok(orders)], view: '[data-reason=mutation]' },
  Error: { answers: [serverError], view: '.asv-error' },
} as const;

type Situation = keyof typeof situations;
const names = Object.keys(situations) as Situation[];
const urlOf = (name: Situation): string => `/api/situations/${names.indexOf(name)}`;

interface HostArgs {
  host: keyof typeof hosts;
  width?: number;
}

function InSituation({ host, name }: HostArgs & { name: Situation }) {
  const query = useQuery({ queryKey: [name], queryFn: () => request<Order[]>(urlOf(name)) });
  const save = useMutation({ mutationFn: saveOrder });
  const { data, refetch } = query;
  const { mutate } = save;

  useEffect(() => {
    if (data && name === 'Failed save') mutate('Harbour Books');
    else if (data) void refetch();
  }, [data, name, mutate, refetch]);

  return hosts[host]({ query, mutations: { save }, showFetching: true, slowAfter: 0 });
}

async function seeSituation(area: Element, name: Situation): Promise<void> {
  await waitFor(() => expect(area.querySelector(situations[name].view)).toBeVisible());
}

const meta = preview.type<{ args: HostArgs }>().meta({
  title: 'Hosts',
  parameters: { snapshot: { width: 1000 } },
  beforeEach({ msw }) {
    const answer = (name: Situation) =>
      inTurn(...(situations[name].answers as unknown as Parameters<typeof inTurn>));
    msw.use(postOrder(serverError), ...names.map((name) => http.get(urlOf(name), answer(name))));
  },
  render: ({ host, width }) => (
    <div className="situations" style={{ '--width': width && `${width}px` } as CSSProperties}>
      {names.map((name) => (
        <figure key={name} aria-label={name}>
          <figcaption>{name}</figcaption>
          <InSituation host={host} name={name} />
        </figure>
      ))}
    </div>
  ),
  async play({ canvas }) {
    for (const name of names) await seeSituation(canvas.getByRole('figure', { name }), name);
  },
});

export const SmallCard = meta.story({ args: { host: 'smallCard', width: 240 } });
export const FixedCard = meta.story({ args: { host: 'fixedCard', width: 240 } });
export const WideFixedCard = meta.story({ args: { host: 'wideFixedCard' } });
export const FlexRow = meta.story({ args: { host: 'flexRow' } });
export const Grid = meta.story({ args: { host: 'grid' } });
export const StripedTable = meta.story({ args: { host: 'stripedTable' } });
export const Sidebar = meta.story({ args: { host: 'sidebar', width: 220 } });
export const ComboboxPopup = meta.story({ args: { host: 'comboboxPopup', width: 240 } });
export const Dialog = meta.story({ args: { host: 'dialog' } });
export const ScrollingPane = meta.story({ args: { host: 'scrollingPane' } });
export const Phone = meta.story({
  name: '320 px screen',
  args: { host: 'phone', width: 320 },
  parameters: { snapshot: { width: 1060 } },
});

/** Pick a situation and scroll: the bar and the notices stay in sight. */
export const LongPage = meta.story({
  args: { host: 'longPage' },
  parameters: { snapshot: { width: 720, height: 600 } },
  render: function OneAtATime({ host }) {
    const [shown, setShown] = useState<Situation>('Loading');
    return (
      <div className="stack">
        <div className="bar">
          {names.map((name) => (
            <button
              key={name}
              className="button"
              aria-pressed={name === shown}
              onClick={() => setShown(name)}
            >
              {name}
            </button>
          ))}
        </div>
        <InSituation key={shown} host={host} name={shown} />
      </div>
    );
  },
  async play({ canvasElement }) {
    for (const name of ['Loading', 'Error', 'Refresh', 'Failed refresh', 'Failed save'] as const) {
      await press(canvasElement, name);
      await seeSituation(canvasElement, name);
    }
    const { bottom } = canvasElement.querySelector('.asv-notice')!.getBoundingClientRect();
    await expect(bottom).toBeLessThan(innerHeight);
  },
});
