import {
  Card as MuiCard,
  CardContent,
  createTheme,
  List,
  ListItem,
  ListItemText,
  ThemeProvider,
  Typography,
} from '@mui/material';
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

const themeIn = (mode: 'light' | 'dark') =>
  createTheme({ palette: { mode }, typography: { fontFamily: 'inherit' } });

const meta = preview.meta({
  title: 'Your own views/MUI',
  parameters: { docs: { source: { transform: () => source } } },
  decorators: (Story, { globals }) => (
    <ThemeProvider theme={themeIn(globals.theme === 'dark' ? 'dark' : 'light')}>
      <Story />
    </ThemeProvider>
  ),
});

const Card: DesignSystem['Card'] = ({ children }) => (
  <MuiCard>
    <CardContent>
      <Typography variant="h6" component="h2" gutterBottom>
        Orders
      </Typography>
      {children}
    </CardContent>
  </MuiCard>
);

const Rows: DesignSystem['Rows'] = ({ orders }) => (
  <List dense disablePadding>
    {orders.map(({ id, customer, item }) => (
      <ListItem key={id} disableGutters>
        <ListItemText primary={customer} secondary={item} />
      </ListItem>
    ))}
  </List>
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
