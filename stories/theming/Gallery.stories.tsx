import {
  AsyncViewProvider,
  Empty,
  ErrorPanel,
  Fetching,
  Loader,
  Notice,
  Skeleton,
} from 'async-state-views';
import { expect } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { recentOrders } from '../../mocks/data.ts';
import { Specimen } from '../demo/Card.tsx';
import { languages } from '../../.storybook/app/languages.ts';
import { OrderList } from '../demo/OrderList.tsx';
import { Gallery } from './Gallery.tsx';

/** Every view at every size. The toolbar switches the colour scheme, the brand and the language. */
const meta = preview.meta({
  title: 'Theming/Gallery',
  component: Gallery,
  parameters: { snapshot: { width: 1000 } },
  async play({ canvasElement }) {
    const views = [...canvasElement.querySelectorAll<HTMLElement>('[data-async-view]')];
    await expect(new Set(views.map(({ dataset }) => dataset.asyncView)).size).toBe(6);
    await expect(views.filter((view) => view.scrollWidth > view.clientWidth + 1)).toEqual([]);
  },
});

export const Default = meta.story();
export const Lagoon = meta.story({ globals: { brand: 'lagoon' } });
export const Ledger = meta.story({ globals: { brand: 'ledger' } });
export const Orchid = meta.story({ globals: { brand: 'orchid' } });
export const RightToLeft = meta.story({ globals: { locale: 'ar' } });

/** 320 px wide, in German for its long words. */
export const Narrow = meta.story({
  globals: { locale: 'de', viewport: { value: 'mobile1' } },
  parameters: { snapshot: { width: 320 } },
});

export const DoubleTextSize = meta.story({
  parameters: { snapshot: { width: 1200 } },
  beforeEach() {
    document.documentElement.style.fontSize = '200%';
    return () => void document.documentElement.style.removeProperty('font-size');
  },
});

/** A page cannot turn forced colours on, so this story is for the test run, which can. */
export const ForcedColours = meta.story({
  tags: ['!dev'],
  parameters: { snapshot: { forcedColors: true }, chromatic: { forcedColors: 'active' } },
});

/** The README's picture. */
export const Overview = meta.story({
  tags: ['!dev'],
  parameters: { snapshot: { width: 800 } },
  render: () => (
    <div className="grid">
      <Specimen name="ErrorPanel">
        <ErrorPanel kind="network" onRetry={() => {}} />
      </Specimen>
      <Specimen name="Empty">
        <Empty kind="no-results" />
      </Specimen>
      <Specimen name="Loader">
        <Loader slowAfter={0} />
      </Specimen>
      <Specimen name="Skeleton">
        <Skeleton>
          <OrderList data={recentOrders.slice(0, 2)} />
        </Skeleton>
      </Specimen>
      <Specimen name="Fetching">
        <Fetching />
        <OrderList data={recentOrders.slice(1)} />
      </Specimen>
      <Specimen name="Notice">
        <Notice onRetry={() => {}} />
        <OrderList data={recentOrders.slice(2)} />
      </Specimen>
    </div>
  ),
  play: ({ canvas }) => expect(canvas.getAllByRole('button')).toHaveLength(2),
});

export const Languages = meta.story({
  render: () => (
    <div className="grid">
      {Object.entries(languages).map(([tag, { messages, dir }]) => (
        <Specimen key={tag} name={tag}>
          <AsyncViewProvider messages={messages}>
            <ErrorPanel lang={tag} dir={dir} kind="network" onRetry={() => {}} />
          </AsyncViewProvider>
        </Specimen>
      ))}
    </div>
  ),
  async play({ canvas }) {
    const labels = canvas.getAllByRole('button').map(({ textContent }) => textContent);
    await expect(new Set(labels).size).toBe(Object.keys(languages).length);
  },
});
