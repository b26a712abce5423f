// React's `useActionState`, and React Router's fetcher, which both keep a refusal in their data.
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AsyncView } from 'async-state-views';
import { useActionState } from 'react';
import { createMemoryRouter, RouterProvider, useFetcher } from 'react-router';
import { expect, test, vi } from 'vitest';
import { loaded } from '../support/results';
import { expectShown, shown, until, view } from '../support/screen';

const taken = 'That name is taken.';

/** An action that ends when the test says so. */
function holdAction() {
  const open = [];
  const action = vi.fn(() => new Promise((resolve) => open.push(resolve)));
  async function end(outcome) {
    await until(() => open.length);
    await act(async () => open.shift()(outcome));
  }
  return { action, end };
}

function mountForm(initialState) {
  const held = holdAction();
  function Page() {
    const save = useActionState(held.action, initialState);
    return (
      <AsyncView query={loaded('Ada')} mutations={{ save }}>
        {(_name, { mutationState }) => (
          <form action={save[1]} data-testid="form" data-status={mutationState.status}>
            <button>Save</button>
          </form>
        )}
      </AsyncView>
    );
  }
  render(<Page />);
  return held;
}

const save = () => userEvent.click(screen.getByText('Save'));
const form = () => screen.getByTestId('form');

test.each([
  [{ error: taken }],
  [{ error: new Error(taken) }],
  [{ error: { message: taken } }],
  [{ error: { name: [taken] } }],
  [{ error: true, message: taken }],
  [{ success: false, message: taken }],
  [{ ok: false, message: taken }],
  [{ status: 'error', message: taken }],
  [{ type: 'error', message: taken }],
  [{ errors: { name: [taken] } }],
  [{ errors: { name: ['Too short.'] }, message: taken }],
  [{ data: null, error: taken }],
  [new Error(taken)],
])('a state of %o keeps the form, with its sentence', async (outcome) => {
  const { action, end } = mountForm(null);
  const before = form();
  await save();
  expect(shown()).toBe('fetching');
  await end(outcome);

  expect(view('notice')).toHaveTextContent(taken);
  expect(form()).toBe(before);
  expect(screen.queryByRole('button', { name: /Try again/ })).toBeNull();
  expect(action).toHaveBeenCalledTimes(1);
});

test.each([
  [undefined],
  [0],
  [''],
  [{}],
  [{ error: null }],
  [{ data: null, error: null }],
  [{ success: false }],
  [{ success: false, message: '' }],
  [{ message: null, errors: {} }],
  [{ errors: { name: [], email: undefined } }],
  [{ status: 'pending', name: 'Ada' }],
])('a first state of %o is idle', (initialState) => {
  mountForm(initialState);
  expect([shown(), form().dataset.status]).toEqual(['nothing', 'idle']);
});

test.each([[{ success: true, message: 'Saved.' }], [{ message: 'Saved.' }], [null], [undefined]])(
  'a state of %o is a success, and ends the last failure',
  async (outcome) => {
    const { end } = mountForm({});
    await save();
    await end({ error: taken });
    await save();
    expect(shown()).toBe('fetching');
    await end(outcome);
    expect([shown(), form().dataset.status]).toEqual(['nothing', 'success']);
  },
);

test('a refusal that was dismissed shows again when the next save gets it too', async () => {
  const { action, end } = mountForm({});
  await save();
  await end({ error: taken });
  await userEvent.click(screen.getByRole('button', { name: /Dismiss/ }));
  expect(shown()).toBe('nothing');
  await save();
  await end({ error: taken });
  expect(shown()).toBe('notice');
  expect(action).toHaveBeenCalledTimes(2);
});

test('passed as a query, its action is still no retry', () => {
  render(<AsyncView query={[{ error: taken }, vi.fn(), false]} />);
  expect(view('error')).toHaveTextContent(taken);
  expect(screen.queryByRole('button')).toBeNull();
});

test("React Router's fetcher says what its action refused", async () => {
  const { action, end } = holdAction();
  function Page() {
    const fetcher = useFetcher();
    return (
      <AsyncView mutations={{ fetcher }}>
        <fetcher.Form method="post">
          <button>Save</button>
        </fetcher.Form>
      </AsyncView>
    );
  }
  render(<RouterProvider router={createMemoryRouter([{ path: '/', Component: Page, action }])} />);
  await save();
  await expectShown('fetching');
  await end({ error: taken });
  await expectShown('notice');
  expect(view('notice')).toHaveTextContent(taken);

  await save();
  await end({ ok: true });
  await expectShown('nothing');
});
