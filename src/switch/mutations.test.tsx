import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AsyncView, mergeStates } from 'async-state-views';
import { expect, test } from 'vitest';
import { shown, view } from '../../tests/support/screen';
import { asJson, failed, idle, loaded, loading } from '../../tests/support/results';

test("the 'replace' modes hide the content, and bring it back with its text and focus", async () => {
  const app = (query, save) => (
    <AsyncView query={query} mutations={{ save }} showFetching="replace" showMutations="replace">
      Note <input aria-label="note" style={{ display: 'block' }} />
    </AsyncView>
  );
  const { rerender, container } = render(app(loaded(1), idle));
  const input = screen.getByLabelText('note');
  await userEvent.type(input, 'draft');

  for (const [query, save, expected] of [
    [loaded(1, { isFetching: true }), idle, 'loader'],
    [loaded(1), loading, 'loader'],
    [loaded(1), failed('Too long.'), 'error'],
  ]) {
    rerender(app(query, save));
    expect(shown()).toBe(expected);
    expect(input).not.toBeVisible();
    expect(container).not.toHaveTextContent('Note');
  }

  await userEvent.click(screen.getByRole('button', { name: 'Dismiss' }));
  expect(container.innerHTML).toMatch(/^Note <input[^>]*style="display: block;"[^>]*>$/);
  expect(input).toHaveValue('draft');
  expect(input).toHaveFocus();
});

test('showMutations={false} shows nothing, and the context still has the error', () => {
  render(
    <AsyncView mutations={{ a: loading, b: failed('no') }} showMutations={false}>
      {(_data, { errors }) => asJson(errors)}
    </AsyncView>,
  );
  expect(shown()).toBe('["no"]');
});

test('failed mutations are shown one after the other, and the same error can come again', async () => {
  const app = (first) => <AsyncView mutations={{ first, second: failed('Second.') }} />;
  const dismiss = () => userEvent.click(screen.getByRole('button', { name: 'Dismiss' }));
  const { rerender } = render(app(failed('First.')));
  expect(view('notice')).toHaveTextContent('First.');
  await dismiss();
  expect(view('notice')).toHaveTextContent('Second.');
  await dismiss();
  expect(shown()).toBe('nothing');

  rerender(app(loading));
  rerender(app(failed('First.')));
  expect(view('notice')).toHaveTextContent('First.');
});

test('mergeMutationStates decides what is shown of the mutations', () => {
  const onlyFirst = (states) => mergeStates(states.slice(0, 1));
  render(<AsyncView mutations={{ a: loading, b: failed('no') }} mergeMutationStates={onlyFirst} />);
  expect(shown()).toBe('fetching');
});
