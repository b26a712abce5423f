import { Empty } from 'async-state-views';
import { expect } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { inCard, noControl, sizeControl, textControl } from './frame.tsx';

const meta = preview.meta({
  title: 'Views/Empty',
  component: Empty,
  tags: ['autodocs'],
  decorators: [inCard],
  args: { size: 'section' },
  argTypes: {
    size: sizeControl,
    kind: { control: 'inline-radio', options: ['first-use', 'no-results', 'done'] },
    title: textControl,
    description: textControl,
    icon: noControl,
    illustration: noControl,
    actions: noControl,
  },
});

export const Playground = meta.story({
  args: { kind: 'no-results', headingLevel: 2 },
  play: ({ canvas }) =>
    expect(canvas.getByRole('heading', { level: 2 })).toHaveTextContent('No results'),
});

const cup = (
  <svg
    width="96"
    height="72"
    viewBox="0 0 96 72"
    fill="none"
    stroke="currentColor"
    strokeWidth="2"
    strokeLinecap="round"
    opacity="0.7"
    aria-hidden
  >
    <path d="M24 28h44v16a20 20 0 0 1-20 20h-4a20 20 0 0 1-20-20zm44 5h4a8 8 0 0 1 0 16h-5M16 70h60M38 6c-4 5 4 9 0 14M54 6c-4 5 4 9 0 14" />
  </svg>
);

export const WithIllustration = meta.story({
  args: {
    illustration: cup,
    title: 'No orders yet',
    description: 'Orders from your shop will show up here.',
    actions: <button className="button primary">Create an order</button>,
  },
  play: ({ canvas }) =>
    expect(canvas.getByRole('button', { name: 'Create an order' })).toBeVisible(),
});
