import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AsyncView } from 'async-state-views';
import { expect, test, vi } from 'vitest';
import { expectBusy, retryButton } from '../../tests/support/screen';
import { failed } from '../../tests/support/results';

test('onRetry replaces the built-in retry, and its promise keeps the button busy', async () => {
  const refetch = vi.fn();
  let reject;
  const onRetry = vi.fn(() => new Promise((_resolve, rejectRetry) => (reject = rejectRetry)));
  render(<AsyncView query={failed('no', { refetch })} onRetry={onRetry} />);

  await userEvent.dblClick(retryButton());
  await expectBusy(true);
  reject(new Error('again'));
  await expectBusy(false);
  expect(onRetry.mock.calls).toEqual([[]]);
  expect(refetch).not.toHaveBeenCalled();
});

test('a retry that throws does not stop the others', async () => {
  const refetch = vi.fn();
  const throwing = () => {
    throw new Error('skipped');
  };
  render(<AsyncView queries={[failed('a', { refetch: throwing }), failed('b', { refetch })]} />);
  await userEvent.click(retryButton());
  expect(refetch).toHaveBeenCalledOnce();
});

test('a result that cannot be retried gets no button', () => {
  render(<AsyncView query={failed('no')} />);
  expect(screen.queryByRole('button')).toBeNull();
});
