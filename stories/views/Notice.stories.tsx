import { Notice } from 'async-state-views';
import { expect, fn } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { press } from '../demo/play.ts';
import { inCard, sizeControl, textControl } from './frame.tsx';

const meta = preview.meta({
  title: 'Views/Notice',
  component: Notice,
  tags: ['autodocs'],
  decorators: [inCard],
  args: { size: 'section' },
  argTypes: {
    size: sizeControl,
    reason: {
      control: 'select',
      options: ['refresh', 'next-page', 'partial', 'offline', 'mutation'],
    },
    error: textControl,
    message: textControl,
  },
});

export const Playground = meta.story({
  args: { reason: 'refresh', isRetrying: false, onRetry: fn() },
  async play({ canvasElement, args }) {
    await press(canvasElement, 'Try again');
    await expect(args.onRetry).toHaveBeenCalledWith();
  },
});

export const Dismissible = meta.story({
  args: { reason: 'mutation', error: 'That name is taken.', onDismiss: fn() },
  async play({ canvasElement, args }) {
    await press(canvasElement, 'Dismiss');
    await expect(args.onDismiss).toHaveBeenCalledWith();
  },
});
