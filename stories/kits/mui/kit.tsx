import { Alert, AlertTitle, Button, CircularProgress, LinearProgress } from '@mui/material';
import { Stack, Typography } from '@mui/material';
import { createAsyncView, describeError, tanstackAdapter } from 'async-state-views/headless';
import { useErrorView, type AsyncKit, type ErrorViewProps } from 'async-state-views/headless';

const centred = { alignItems: 'center', gap: 1, py: 4, textAlign: 'center' };
const sx = { whiteSpace: 'nowrap', '&[aria-disabled]': { opacity: 0.5 } };
const look = { color: 'inherit', size: 'small', sx } as const;

function Failure(props: ErrorViewProps & { isNotice?: boolean }) {
  const { kind, title, description, action, dismiss } = useErrorView(props);
  const isStale = props.reason === 'refresh' || props.reason === 'partial';
  const busy = action?.isBusy && <CircularProgress size={14} color="inherit" aria-hidden />;
  return (
    <Alert
      // The switch announces the failure, so an alert role would say it twice.
      role="none"
      severity={kind === 'offline' ? 'info' : isStale ? 'warning' : 'error'}
      sx={{ my: 1 }}
      action={
        <>
          {action && <Button {...look} startIcon={busy} {...action.props} />}
          {dismiss && <Button {...look} {...dismiss.props} />}
        </>
      }
    >
      {props.isNotice ? title : <AlertTitle>{title}</AlertTitle>} {description}
    </Alert>
  );
}

const components: AsyncKit['components'] = {
  Loader: ({ label, size }) =>
    size === 'inline' ? (
      <CircularProgress aria-label={label} size="1em" />
    ) : (
      <Stack sx={centred}>
        <CircularProgress aria-label={label} />
      </Stack>
    ),
  Empty: ({ title = 'Nothing here yet', description, actions }) => (
    <Stack sx={centred}>
      <Typography color="textSecondary">{title}</Typography>
      {description && <Typography variant="body2">{description}</Typography>}
      {actions}
    </Stack>
  ),
  ErrorPanel: Failure,
  Notice: (props) => <Failure {...props} isNotice />,
  // The margin gives its height back, so that the content does not move.
  Fetching: ({ label }) => <LinearProgress aria-label={label} sx={{ mb: '-4px' }} />,
  Button,
};

export const kit = { components, adapters: [tanstackAdapter], describeError };
export const AsyncView = createAsyncView(kit);
