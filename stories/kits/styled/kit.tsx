import { createAsyncView, describeError, tanstackAdapter } from 'async-state-views/headless';
import { useErrorView, type AsyncKit, type ErrorViewProps } from 'async-state-views/headless';
import type { EmptyProps, LoaderProps } from 'async-state-views/headless';
import { Banner, Button, Centred, Heading, Muted, ProgressLine, Spinner } from './ui.ts';

function Empty({ title = 'Nothing here yet', description, actions }: EmptyProps) {
  return (
    <Centred>
      <Heading>{title}</Heading>
      {description && <Muted>{description}</Muted>}
      {actions}
    </Centred>
  );
}

function ErrorPanel(props: ErrorViewProps) {
  const { title, description, action, dismiss } = useErrorView(props);
  const actions = (
    <>
      {action && <Button $isBusy={action.isBusy} {...action.props} />}
      {dismiss && <Button $isQuiet {...dismiss.props} />}
    </>
  );
  return <Empty title={title} description={description} actions={actions} />;
}

function Notice(props: ErrorViewProps) {
  const { title, description, action, dismiss } = useErrorView(props);
  return (
    <Banner $tone={props.reason === 'mutation' ? 'danger' : 'warning'}>
      <p>
        <strong>{title}</strong> {description}
      </p>
      {action && <Button $isQuiet $isBusy={action.isBusy} {...action.props} />}
      {dismiss && <Button $isQuiet {...dismiss.props} />}
    </Banner>
  );
}

function Loader({ label, size }: LoaderProps) {
  const spinner = <Spinner role="progressbar" aria-label={label} $isSmall={size === 'inline'} />;
  return size === 'inline' ? spinner : <Centred>{spinner}</Centred>;
}

const components: AsyncKit['components'] = {
  Loader,
  Empty,
  ErrorPanel,
  Notice,
  Fetching: ({ label }) => <ProgressLine role="progressbar" aria-label={label} />,
  Button,
};

export const kit = { components, adapters: [tanstackAdapter], describeError };
export const AsyncView = createAsyncView(kit);
