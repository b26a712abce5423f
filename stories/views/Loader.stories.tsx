import { Loader } from 'async-state-views';
import { expect } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { seeProgress } from '../demo/play.ts';
import { inCard, sizeControl } from './frame.tsx';

const meta = preview.meta({
  title: 'Views/Loader',
  component: Loader,
  tags: ['autodocs'],
  decorators: [inCard],
  args: { size: 'section', slowAfter: 0 },
  argTypes: {
    size: sizeControl,
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } },
    minHeight: { control: 'number' },
  },
});

export const Playground = meta.story({
  args: { label: 'Loading orders…', hideLabel: false },
  play: ({ canvasElement, args }) => seeProgress(canvasElement, args.label ?? 'Loading…'),
});

export const Progress = meta.story({
  args: { label: 'Importing 64 of 100 orders…', progress: 0.64 },
  play: ({ canvas }) => expect(canvas.getByRole('progressbar')).toHaveAttribute('value', '0.64'),
});
