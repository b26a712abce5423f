import { AsyncView, AsyncViewProvider } from 'async-state-views';
import preview from '../../.storybook/preview.ts';
import { Specimen } from '../demo/Card.tsx';
import { see } from '../demo/play.ts';

const meta = preview.meta({
  title: 'Theming/AsyncViewProvider',
  component: AsyncViewProvider,
  tags: ['autodocs'],
});

export const Nested = meta.story({
  args: { empty: 'Your inbox is clear', componentProps: { Empty: { kind: 'done' } } },
  render: (args) => (
    <AsyncViewProvider {...args}>
      <div className="grid">
        <Specimen name="outer provider">
          <AsyncView hasData={false} />
        </Specimen>
        <AsyncViewProvider theme={{ accent: '#0e9384', radius: '2rem' }} empty="No reviews waiting">
          <Specimen name="inner provider">
            <AsyncView hasData={false} />
          </Specimen>
        </AsyncViewProvider>
      </div>
    </AsyncViewProvider>
  ),
  async play({ canvasElement }) {
    await see(canvasElement, 'Your inbox is clear');
    await see(canvasElement, 'No reviews waiting');
  },
});
