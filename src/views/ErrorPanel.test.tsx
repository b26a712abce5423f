import { cleanup, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { describeError } from '../errors/describeError.js';
import { ErrorPanel } from './ErrorPanel.js';
import { errorIcons } from './iconPaths.js';

test.each([
  ['a string', 'The plan has expired.', 'Something went wrong', 'The plan has expired.'],
  ['null', null, 'Something went wrong', 'Please try again.'],
  [
    'a Response',
    new Response(null, { status: 503 }),
    'The server had a problem',
    'Wait a moment and try again.',
  ],
  [
    'an object for a message',
    { message: { code: 7 } },
    'Something went wrong',
    'Please try again.',
  ],
])('%s makes a readable panel', (_name, error, title, description) => {
  render(<ErrorPanel error={error} />);
  expect(screen.getByText(title)).toBeVisible();
  expect(screen.getByText(description)).toBeVisible();
});

test('each kind has its own icon and title, and all but two offer a retry', () => {
  const panels = Object.keys(errorIcons).map((kind) => {
    const { container } = render(<ErrorPanel kind={kind} onRetry={() => {}} />);
    return {
      kind,
      icon: container.querySelector('path').getAttribute('d'),
      title: container.querySelector('.asv-title').textContent,
      hasRetry: !!container.querySelector('button'),
    };
  });
  expect(new Set(panels.map(({ icon }) => icon)).size).toBe(9);
  expect(new Set(panels.map(({ title }) => title)).size).toBe(9);
  expect(panels.filter(({ hasRetry }) => !hasRetry).map(({ kind }) => kind)).toEqual([
    'forbidden',
    'not-found',
  ]);
});

test('retry gets no event, is ignored while busy, and never submits a form', async () => {
  const [onRetry, onSubmit] = [vi.fn(), vi.fn()];
  const panel = (isRetrying) => (
    <form onSubmit={onSubmit}>
      <ErrorPanel onRetry={onRetry} isRetrying={isRetrying} />
    </form>
  );
  const { rerender } = render(panel(false));
  await userEvent.click(screen.getByRole('button'));
  rerender(panel(true));
  await userEvent.click(screen.getByRole('button'));

  expect(onRetry.mock.calls).toEqual([[]]);
  expect(onSubmit).not.toHaveBeenCalled();
  expect(screen.getByRole('button')).toHaveAttribute('aria-disabled', 'true');
});

test('details are collapsed, and can be turned off', () => {
  const { rerender } = render(<ErrorPanel error={new TypeError('x is undefined')} />);
  expect(screen.getByText('x is undefined')).not.toBeVisible();
  rerender(<ErrorPanel error={new TypeError('x is undefined')} showDetails={false} />);
  expect(screen.queryByText('x is undefined')).toBeNull();
});

const markup = '<img src=x onerror=alert(1)><b>bold</b>';
const hugeText = 'at @:1 \n'.repeat(1_250_000);
const errorKey = fc.constantFrom(
  ...'message detail title status name data response errors error cause'.split(' '),
);

const hostile = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.anything({
      withBigInt: true,
      withMap: true,
      withNullPrototype: true,
      withObjectString: true,
    }),
    fc.constantFrom(markup, `Sorry. ${markup}`, hugeText, 404, 500, Symbol('x'), () => {}),
    fc.dictionary(errorKey, tie('value')),
    fc
      .tuple(errorKey, tie('value'))
      .map(([key, value]) => Object.assign(new Error('Sorry.'), { [key]: value })),
    errorKey.map((key) => {
      const cycle = { cause: null };
      return Object.assign(cycle, { [key]: cycle, errors: [cycle, cycle, cycle] });
    }),
    errorKey.map((key) =>
      Object.defineProperty({}, key, {
        get() {
          throw new Error('getter');
        },
      }),
    ),
  ),
})).value;

test('no value makes the description throw, overflow or turn into markup', () => {
  fc.assert(
    fc.property(hostile, (error) => {
      const { message = '', details = '' } = describeError(error);
      expect(Math.max(message.length, details.length)).toBeLessThanOrEqual(500);

      const { container } = render(<ErrorPanel error={error} />);
      expect(container.querySelector('.asv-title').textContent).not.toBe('');
      expect(container.textContent).toContain(message);
      expect(container.textContent).not.toContain('[object Object]');
      expect(container.querySelector('img, b')).toBeNull();
      cleanup();
    }),
    { examples: [[hugeText], [`Sorry. ${markup}`], [{ data: hugeText }]] },
  );
});

test('a revoked proxy is described like any unknown value', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(describeError(proxy)).toEqual({ kind: 'unknown', recovery: 'retry' });
});
