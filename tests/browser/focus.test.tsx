// Where the focus lands when content cannot take it, which only a browser knows.
import Dialog from '@mui/material/Dialog';
import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import * as Radix from '@radix-ui/react-dialog';
import { act, render, screen, waitFor } from '@testing-library/react';
import { AsyncView } from 'async-state-views';
import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { failed, loaded } from '../support/results';
import { view } from '../support/screen';

const rows = <p>Rows</p>;
const contents = { display: 'contents' };

describe.each([
  ['inside display: contents', <div style={contents}>{rows}</div>],
  [
    'inside two of those',
    <div style={contents}>
      <div style={contents}>{rows}</div>
    </div>,
  ],
  [
    'after a hidden element',
    <>
      <div hidden />
      {rows}
    </>,
  ],
  [
    'after a hidden input',
    <>
      <input type="hidden" />
      {rows}
    </>,
  ],
  [
    'after a disabled button',
    <>
      <button disabled>Save</button>
      {rows}
    </>,
  ],
  [
    'after a style element',
    <>
      <style>{'p {}'}</style>
      {rows}
    </>,
  ],
])('content %s', (_name, content) => {
  const app = (query) => <AsyncView query={query}>{content}</AsyncView>;

  function expectFocusOnRows() {
    expect(screen.getByText('Rows')).toHaveFocus();
    expect([...document.querySelectorAll('[tabindex]')]).toEqual([screen.getByText('Rows')]);
  }

  test('gets the focus from a dismissed notice', async () => {
    render(app(loaded(1, { error: 'No' })));
    screen.getByRole('button', { name: 'Dismiss' }).focus();
    await act(() => userEvent.keyboard('{Enter}'));
    expectFocusOnRows();
  });

  test('gets the focus from the panel', () => {
    const { rerender } = render(app(failed('No', { refetch() {} })));
    screen.getByRole('button').focus();
    rerender(app(loaded(1)));
    expectFocusOnRows();
  });
});

const popups = {
  'an MUI Dialog': (isOpen, confirm) => (
    <Dialog open={isOpen}>
      <button onClick={confirm}>Confirm</button>
    </Dialog>
  ),
  'an MUI Menu': (isOpen, confirm) => (
    <Menu open={isOpen} anchorReference="none">
      <MenuItem onClick={confirm}>Confirm</MenuItem>
    </Menu>
  ),
  'a Radix Dialog': (isOpen, confirm) => (
    <Radix.Root open={isOpen}>
      <Radix.Portal>
        <Radix.Content aria-describedby={undefined}>
          <Radix.Title>Delete it?</Radix.Title>
          <button onClick={confirm}>Confirm</button>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  ),
};

describe.each(Object.keys(popups))('deleting the last row through %s', (name) => {
  test.each(['in the row', 'beside the list'])('%s moves the focus to Empty', async (where) => {
    function Rows() {
      const [rows, setRows] = useState(['Delete']);
      const [isOpen, setIsOpen] = useState(false);
      const popup = popups[name](isOpen, () => {
        setRows([]);
        setIsOpen(false);
      });
      return (
        <main>
          <h1>Rows</h1>
          <AsyncView query={loaded(rows)}>
            <button onClick={() => setIsOpen(true)}>{rows}</button>
            {where === 'in the row' && popup}
          </AsyncView>
          {where === 'beside the list' && popup}
        </main>
      );
    }
    render(<Rows />);
    for (const text of ['Delete', 'Confirm']) {
      act(() => screen.getByText(text).focus());
      await act(() => userEvent.keyboard('{Enter}'));
    }
    await waitFor(() => expect(view('empty')).toHaveFocus());
  });
});
