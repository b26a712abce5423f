import type { ErrorView, ErrorViewProps } from './useErrorView.js';
import type { View } from './useView.js';

/** What is left for the element of a panel or a notice, once `useErrorView` has read its props. */
export function withoutFailureProps<Props extends ErrorViewProps>({
  error: _error,
  kind: _kind,
  reason: _reason,
  title: _title,
  description: _description,
  message: _message,
  showDetails: _showDetails,
  onRetry: _onRetry,
  isRetrying: _isRetrying,
  onDismiss: _onDismiss,
  ...rest
}: Props): Omit<Props, keyof ErrorViewProps> {
  return rest as Omit<Props, keyof ErrorViewProps>;
}

/** For that element, so that styles can tell what is no fault. */
export function failureAttributes({ defaults }: View, failure: ErrorView): object {
  return {
    'data-recovery': failure.recovery,
    'data-cancelled': failure.isCancelled || undefined,
    'data-quiet': defaults.isQuiet || undefined,
  };
}
