import preview from '../../../.storybook/preview.ts';
import {
  everyState,
  InEveryState,
  Orders,
  recoversByKeyboard,
  type DesignSystem,
} from '../situations.tsx';
import { AsyncView } from './kit.tsx';
import source from './kit.tsx?raw';
import './tailwind.css';

const meta = preview.meta({
  title: 'Your own views/shadcn',
  parameters: { docs: { source: { transform: () => source } } },
  decorators: (Story) => (
    <div className="shadcn">
      <Story />
    </div>
  ),
});

const Card: DesignSystem['Card'] = ({ children }) => (
  <section className="rounded-xl border bg-card p-6 shadow-sm">
    <h2 className="pb-3 text-base leading-none font-semibold">Orders</h2>
    {children}
  </section>
);

const Rows: DesignSystem['Rows'] = ({ orders }) => (
  <ul className="divide-y">
    {orders.map(({ id, customer, item }) => (
      <li key={id} className="flex justify-between py-2.5 text-sm">
        <span className="font-medium">{customer}</span>
        <span className="text-muted-foreground">{item}</span>
      </li>
    ))}
  </ul>
);

/** Each card makes a real request. The Code panel has the whole kit, to copy. */
export const EveryState = meta.story({
  ...everyState,
  render: () => <InEveryState AsyncView={AsyncView} Card={Card} Rows={Rows} />,
});

export const RecoversByKeyboard = meta.story({
  ...recoversByKeyboard,
  render: () => <Orders AsyncView={AsyncView} Card={Card} Rows={Rows} />,
});
