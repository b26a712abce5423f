// Where a notice goes beside content that has no room to give, on screen and on paper.
import { render, screen } from '@testing-library/react';
import { AsyncView } from 'async-state-views';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { commands, page } from 'vitest/browser';
import { boxOf, checkInSight, overlaps, until } from '../hosts/checks';
import { view } from '../support/screen';

const error = { status: 500 };
const loaded = { data: 1, isLoading: false, refetch() {} };
const failures = {
  refresh: { query: { ...loaded, error } },
  save: { query: loaded, mutations: { save: { isLoading: false, error } } },
};

beforeEach(() => page.viewport(800, 600));

const chart = (props, height = '100%', Chart = 'div') => (
  <AsyncView {...props}>
    <Chart data-testid="chart" style={{ display: 'block', width: '100%', height }} />
  </AsyncView>
);
const heading = (text = 'Revenue') => (
  <h2 style={{ margin: 0, font: '16px/40px serif' }}>{text}</h2>
);
const card = (style, ...children) => (
  <div data-testid="card" style={{ width: 600, height: 300, margin: 40, padding: 16, ...style }}>
    {children[0]}
    {children[1]}
    {children[2]}
  </div>
);
const column = { display: 'flex', flexDirection: 'column' };
const plot = (content) => <div style={{ flex: 1, minHeight: 0 }}>{content}</div>;

const fullCards = {
  'all of its card': (props) => card({}, chart(props)),
  'all of its card, as an SVG': (props) => card({}, chart(props, '100%', 'svg')),
  'a card that crops': (props) => card({ overflow: 'hidden' }, chart(props)),
  'a card that could scroll': (props) => card({ overflow: 'auto' }, chart(props)),
  'a card with a set ratio': (props) =>
    card({ height: 'auto', minHeight: 0, aspectRatio: 2 }, chart(props)),
  'what a heading leaves': (props) => card({}, heading(), chart(props, 'calc(100% - 40px)')),
  'the rest of a flex column': (props) => card(column, heading(), plot(chart(props))),
  'the room above a footer': (props) => card({}, <div>{chart(props, 260)}</div>, heading()),
};

describe.each(Object.keys(failures))('after a failed %s', (failure) => {
  test.each(Object.keys(fullCards))('a chart that fills %s stays where it is', async (name) => {
    const { rerender } = render(fullCards[name]({ query: loaded }));
    const before = boxOf(screen.getByTestId('chart')).toJSON();
    rerender(fullCards[name](failures[failure]));

    await until(() => checkInSight(view('notice')));
    expect(boxOf(screen.getByTestId('chart')).toJSON()).toEqual(before);
    expect(view('notice')).toHaveAttribute('data-compact', 'true');
  });
});

test.each([
  ['has room to spare', card({}, chart(failures.refresh, 200))],
  ['grows', card({ height: 'auto' }, chart(failures.refresh, 300))],
  ['scrolls anyway', card({ overflow: 'auto' }, chart(failures.refresh, 900))],
  [
    'has a badge that hangs out',
    card(
      { height: 'auto', position: 'relative' },
      chart(failures.refresh, 300),
      <b style={{ position: 'absolute', bottom: -10 }}>New</b>,
    ),
  ],
])('in a card that %s, the notice has a line of its own', (_name, element) => {
  render(element);
  expect(view('notice')).not.toHaveAttribute('data-compact');
});

describe.each(['ltr', 'rtl'])('a floating notice, %s', (direction) => {
  const floating = (header, width, props = failures.refresh) =>
    render(card({ ...column, width, direction }, header, plot(chart({ ...props, compact: true }))));

  function showsWords() {
    const message = document.querySelector('.asv-message');
    const { left, top, width, height } = boxOf(message);
    const hit = document.elementFromPoint(left + width / 2, top + height / 2);
    return width > 90 && message.contains(hit);
  }

  function wordsOf(element) {
    const range = new Range();
    range.selectNodeContents(element);
    return range;
  }

  test.each([
    ['a short heading', 'Revenue'],
    ['a heading that fills most of the line', 'Monthly recurring revenue by region, in thousands'],
  ])('says what happened in a wide card with %s, and keeps off it', async (_name, text) => {
    floating(heading(text), 440);
    await expect.poll(showsWords).toBe(true);
    expect(overlaps(view('notice'), wordsOf(screen.getByRole('heading')))).toBe(false);
  });

  test('says that the app is offline', async () => {
    const paused = {
      matches: () => true,
      read: () => ({ hasData: true, data: 1, isPaused: true }),
    };
    floating(heading(), 440, { query: {}, adapters: [paused] });
    await expect.poll(showsWords).toBe(true);
  });

  test('has its buttons alone in a narrow card, a gap away from the heading', async () => {
    floating(heading(), 190);
    await until(() => screen.getAllByRole('button').forEach(checkInSight));
    const [notice, words] = [view('notice'), wordsOf(screen.getByRole('heading'))].map(boxOf);
    expect(Math.max(notice.left - words.right, words.left - notice.right)).toBeGreaterThan(4);
    expect(showsWords()).toBe(false);
  });

  test('keeps off a heading that fills the line of a narrow card', async () => {
    floating(heading('Monthly recurring revenue'), 190);
    await until(() => screen.getAllByRole('button').forEach(checkInSight));
    expect(overlaps(view('notice'), wordsOf(screen.getByRole('heading')))).toBe(false);
  });

  test.each([220, 600])('covers no control of the header in a card of %i px', async (width) => {
    const button = <button style={{ height: 30 }}>Export</button>;
    floating(<header style={{ textAlign: 'end' }}>{button}</header>, width);
    await until(() => screen.getAllByRole('button').forEach(checkInSight));
  });
});

describe('on paper', () => {
  const rows = (Row, cell = (text) => text) =>
    Array.from({ length: 100 }, (_, index) => (
      <Row key={index} data-testid="row">
        {cell(`Order ${index}`)}
      </Row>
    ));
  const asRow = (content) => (
    <tr>
      <td>{content}</td>
    </tr>
  );
  const pages = {
    list: (props) => <AsyncView {...props}>{rows('p')}</AsyncView>,
    'list with a floating notice': (props) => pages.list({ ...props, compact: true }),
    table: (props) => (
      <table width="100%">
        <tbody>
          <AsyncView {...props} wrap={asRow}>
            {rows('tr', (text) => (
              <td>{text}</td>
            ))}
          </AsyncView>
        </tbody>
      </table>
    ),
  };

  describe.each(Object.keys(pages))('a long %s that was scrolled', (name) => {
    test.each(Object.keys(failures))('has no row under the notice of a failed %s', async (kind) => {
      onTestFinished(() => commands.emulateMedia({ media: null }));
      render(pages[name](failures[kind]));
      screen.getAllByTestId('row')[50].scrollIntoView();
      await until(() => checkInSight(view('notice')));

      await commands.emulateMedia({ media: 'print' });
      expect(view('notice')).toBeVisible();
      expect(screen.getAllByTestId('row').filter((row) => overlaps(row, view('notice')))).toEqual(
        [],
      );
    });
  });
});
