import { createAsyncView, describeError, tanstackAdapter } from 'async-state-views/headless';
import { useErrorView, type AsyncKit, type ErrorViewProps } from 'async-state-views/headless';
import type { EmptyProps } from 'async-state-views/headless';
import { CircleAlert, Inbox, WifiOff, X } from 'lucide-react';
import { Alert, AlertDescription, AlertTitle, Button, Spinner } from './ui/index.ts';
import { Empty, EmptyDescription, EmptyMedia, EmptyTitle } from './ui/index.ts';

function Blank({ icon = <Inbox />, title = 'Nothing here yet', description, actions }: EmptyProps) {
  return (
    <Empty>
      <EmptyMedia variant="icon">{icon}</EmptyMedia>
      <EmptyTitle>{title}</EmptyTitle>
      {description && <EmptyDescription>{description}</EmptyDescription>}
      {actions && <div className="mt-2 flex gap-2">{actions}</div>}
    </Empty>
  );
}

function Failure(props: ErrorViewProps & { isNotice?: boolean }) {
  const { kind, title, description, action, dismiss } = useErrorView(props);
  const icon = kind === 'offline' ? <WifiOff /> : <CircleAlert />;
  const actions = (action || dismiss) && (
    <>
      {action && (
        <Button variant="outline" size="sm" className="aria-disabled:opacity-50" {...action.props}>
          {action.isBusy && <Spinner aria-hidden />} {action.label}
        </Button>
      )}
      {dismiss && <Button variant="ghost" size="icon-sm" {...dismiss.props} children={<X />} />}
    </>
  );
  if (!props.isNotice) return <Blank {...{ icon, title, description, actions }} />;

  const variant = props.reason === 'mutation' ? 'destructive' : 'default';
  return (
    // The switch announces the failure, so an alert role would say it twice.
    <Alert role="none" variant={variant} className="my-2 flex items-center gap-2 py-2">
      {icon}
      <div className="flex-1">
        <AlertTitle className="line-clamp-none">{title}</AlertTitle>
        {description && <AlertDescription>{description}</AlertDescription>}
      </div>
      {actions}
    </Alert>
  );
}

const spinner = (size?: string) => (size === 'inline' ? 'mx-2 inline' : 'mx-auto my-12 size-6');
const bar = '-mb-0.5 h-0.5 animate-pulse rounded-full bg-primary';
const components: AsyncKit['components'] = {
  Loader: ({ label, size }) => <Spinner aria-label={label} className={spinner(size)} />,
  Empty: Blank,
  ErrorPanel: Failure,
  Notice: (props) => <Failure {...props} isNotice />,
  Fetching: ({ label }) => <div role="progressbar" aria-label={label} className={bar} />,
  Button,
};

export const kit = { components, adapters: [tanstackAdapter], describeError };
export const AsyncView = createAsyncView(kit);
