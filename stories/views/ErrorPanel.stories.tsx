import { ErrorPanel } from 'async-state-views';
import { expect, fn, userEvent } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { Specimen } from '../demo/Card.tsx';
import { errorKinds } from '../demo/errorKinds.ts';
import { press, see } from '../demo/play.ts';
import { inCard, noControl, sizeControl, textControl } from './frame.tsx';

const meta = preview.meta({
  title: 'Views/ErrorPanel',
  component: ErrorPanel,
  tags: ['autodocs'],
  decorators: [inCard],
  args: { size: 'section', onRetry: fn() },
  argTypes: {
    size: sizeControl,
    kind: { control: 'select', options: errorKinds },
    error: { control: 'object' },
    title: textControl,
    description: textControl,
    icon: noControl,
    actions: noControl,
  },
});

export const Playground = meta.story({
  args: {
    error: { status: 503, detail: 'upstream orders-api is draining' },
    isRetrying: false,
    showDetails: true,
  },
  async play({ canvasElement, args }) {
    await press(canvasElement, 'Try again');
    await expect(args.onRetry).toHaveBeenCalledWith();
  },
});

export const Kinds = meta.story({
  parameters: { hasOwnCards: true, snapshot: { width: 1000 } },
  render: (args) => (
    <div className="grid">
      {errorKinds.map((kind) => (
        <Specimen key={kind} name={kind}>
          <ErrorPanel {...args} kind={kind} />
        </Specimen>
      ))}
    </div>
  ),
  play: ({ canvas }) => expect(canvas.getAllByRole('button')).toHaveLength(errorKinds.length - 2),
});

/** A crash is no sentence for people, so it goes in the details. */
export const DetailsAndActions = meta.story({
  args: {
    error: new TypeError("Cannot read properties of undefined (reading 'total')"),
    actions: (
      <a className="button" href="#support">
        Contact support
      </a>
    ),
  },
  async play({ canvas, canvasElement }) {
    await userEvent.click(canvas.getByText('Technical details'));
    await see(canvasElement, /Cannot read properties/);
  },
});
