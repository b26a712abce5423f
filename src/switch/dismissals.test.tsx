import { fireEvent, render, screen } from '@testing-library/react';
import { AsyncView } from 'async-state-views';
import { describe, expect, test } from 'vitest';
import { startBackend } from '../../tests/support/backend';
import { libraries } from '../../tests/support/libraries';
import { mountItems } from '../../tests/support/mount';
import { asJson, loaded } from '../../tests/support/results';
import { expectShown, shown, until } from '../../tests/support/screen';

const backend = startBackend();
const app = (more) => <AsyncView query={loaded(1, more)}>{asJson}</AsyncView>;
const dismiss = () => fireEvent.click(screen.getByRole('button', { name: 'Dismiss' }));

test.each([
  ['a failure of another kind', [{ error: 'Later' }, { error: { status: 429 } }]],
  ['a failure after a success', [{}, { error: 'No' }]],
  [
    'a success after polls that clear the error',
    [{ isFetching: true }, { error: 'No' }, {}, { error: 'No' }],
  ],
])('a notice about stale data is dismissed until %s', (_name, steps) => {
  const { rerender } = render(app({ error: 'No' }));
  dismiss();
  rerender(app({ error: 'No' }));

  for (const step of steps) {
    expect(shown()).toBe('1');
    rerender(app(step));
  }
  expect(shown()).toBe('notice + 1');
});

test('new data is a success, though the source never stops fetching', () => {
  const { rerender } = render(app({ error: 'No' }));
  dismiss();
  rerender(app({ data: 2, isFetching: true }));
  rerender(app({ data: 2, error: 'No' }));
  expect(shown()).toBe('notice + 2');
});

test.each([
  ['an object', (message) => ({ message })],
  ['an Error', (message) => new Error(message)],
])('it stays dismissed though the app builds %s anew in each render', (_name, build) => {
  const { rerender } = render(app({ error: build('No') }));
  dismiss();
  rerender(app({ error: build('No') }));
  expect(shown()).toBe('1');
});

describe.each(libraries)('$name', (library) => {
  test('a dismissed notice stays away while polls fail, and the next outage shows', async () => {
    const seen = {};
    const { call } = mountItems(library, {
      children: (_data, { error, isFetching }) => {
        Object.assign(seen, { error, isFetching });
        return <output>rows</output>;
      },
    });
    async function poll(answer) {
      const errorBefore = seen.error;
      call('refresh');
      answer(await backend.next());
      await until(() => seen.error !== errorBefore && !seen.isFetching);
    }
    await backend.succeed(['ant']);
    await expectShown('rows');
    await poll((request) => request.fail(500));
    dismiss();

    for (const status of [502, 503]) {
      await poll((request) => request.fail(status));
      expect(shown()).toBe('rows');
    }
    await poll((request) => request.succeed(['ant']));
    await poll((request) => request.fail(500));
    expect(shown()).toBe('notice + rows');
  });
});
