import { Skeleton } from 'async-state-views';
import { Fragment } from 'react';
import { expect } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { realContent } from '../demo/RealContent.tsx';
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
      <div style={{ display: 'flex', gap: 12 }}>
        <Skeleton shape="circle" />
        <Skeleton lines={3} width="50%" />
      </div>
    </div>
  ),
  async play({ canvasElement }) {
    const circle = canvasElement.querySelector('[data-shape=circle]')!;
    await expect(circle.clientHeight).toBe(circle.clientWidth);
  },
});

/** Around real components with sample data. Each is beside what it stands in for. */
export const AroundRealContent = meta.story({
  parameters: { hasOwnCards: true, snapshot: { width: 1000 } },
  render: () => (
    <div className="pairs">
      {Object.entries(realContent).map(([name, content]) => (
        <Fragment key={name}>
          <div className="card">
            <Skeleton>{content}</Skeleton>
          </div>
          <div className="card">{content}</div>
        </Fragment>
      ))}
    </div>
  ),
  play: ({ canvasElement }) => expect(canvasElement.querySelectorAll('[inert]')).toHaveLength(4),
});
