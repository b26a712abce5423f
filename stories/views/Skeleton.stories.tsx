import { Skeleton } from 'async-state-views';
import { expect } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { inCard, sizeControl, textControl } from './frame.tsx';

const meta = preview.meta({
  title: 'Views/Skeleton',
  component: Skeleton,
  tags: ['autodocs'],
  decorators: [inCard],
  argTypes: {
    size: sizeControl,
    shape: { control: 'inline-radio', options: ['text', 'block', 'circle'] },
    width: textControl,
    height: textControl,
  },
});

export const Playground = meta.story({
  args: { shape: 'text', lines: 3 },
  play: ({ canvasElement }) => expect(canvasElement.querySelectorAll('.asv-shape')).toHaveLength(3),
});

export const ProductCard = meta.story({
  render: () => (
    <div className="stack">
      <Skeleton shape="block" height="8rem" />
      <div className="bar">
        <Skeleton shape="circle" />
        <Skeleton lines={2} width="50%" />
      </div>
    </div>
  ),
  async play({ canvasElement }) {
    const circle = canvasElement.querySelector('[data-shape=circle]')!;
    await expect(circle.clientHeight).toBe(circle.clientWidth);
  },
});
