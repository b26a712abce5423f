import { ThemeProvider } from 'styled-components';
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
import { themes } from './theme.ts';
import { Heading, Muted, Row, Sheet } from './ui.ts';

const meta = preview.meta({
  title: 'Your own views/styled-components',
  parameters: { docs: { source: { transform: () => source } } },
  decorators: (Story, { globals }) => (
    <ThemeProvider theme={globals.theme === 'dark' ? themes.dark : themes.light}>
      <Story />
    </ThemeProvider>
  ),
});

const Card: DesignSystem['Card'] = ({ children }) => (
  <Sheet>
    <Heading as="h2" style={{ marginBlockEnd: 8 }}>
      Orders
    </Heading>
    {children}
  </Sheet>
);

const Rows: DesignSystem['Rows'] = ({ orders }) => (
  <div>
    {orders.map(({ id, customer, item }) => (
      <Row key={id}>
        <span>{customer}</span>
        <Muted>{item}</Muted>
      </Row>
    ))}
  </div>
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
