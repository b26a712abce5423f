import { render, screen } from '@testing-library/react';
import { AsyncView, Empty, ErrorPanel, Loader, Notice } from 'async-state-views';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const noop = () => {};
const colourOf = (element) => getComputedStyle(element).color;

describe('an app that colours every element', () => {
  const views = (
    <div style={{ '--asv-text': 'rgb(1, 2, 3)', '--asv-danger': 'rgb(200, 0, 0)' }}>
      <ErrorPanel error={new TypeError('crash')} onRetry={noop} isRetrying headingLevel={2} />
      <ErrorPanel onRetry={noop} size="inline" />
      <Notice error="It is taken." onRetry={noop} onDismiss={noop} />
      <Empty actions="Add one" />
      <Loader />
    </div>
  );
  const coloursIn = ({ container }) => [...container.querySelectorAll('.asv-view *')].map(colourOf);

  test.each(['*', 'body *'])('by `%s` does not beat the tokens', (selector) => {
    const untouched = coloursIn(render(views));
    // Before the package's stylesheet for the one, which it ties with, and after it for the other.
    const style = Object.assign(document.createElement('style'), {
      textContent: `${selector} { color: rgb(9, 99, 9) }`,
    });
    document.head[selector === '*' ? 'append' : 'prepend'](style);
    onTestFinished(() => style.remove());
    expect(coloursIn(render(views))).toEqual(untouched);
  });
});

test.each([
  '.mine { color: rgb(9, 99, 9) }',
  '@layer utilities { .mine { color: rgb(9, 99, 9) } }',
])('a class of the app still colours a part, and the app’s own elements: %s', (css) => {
  render(
    <>
      <style>{css}</style>
      <Empty
        title="Mine"
        classNames={{ title: 'mine' }}
        actions={<span className="mine">Mine</span>}
      />
    </>,
  );
  expect(screen.getAllByText('Mine').map(colourOf)).toEqual(['rgb(9, 99, 9)', 'rgb(9, 99, 9)']);
});

test('dismiss is drawn one way in every view', () => {
  render(
    <>
      <Notice reason="refresh" onDismiss={noop} />
      <Notice reason="mutation" onDismiss={noop} />
      <Notice reason="mutation" onDismiss={noop} size="inline" />
      <ErrorPanel onDismiss={noop} />
    </>,
  );
  const buttons = screen.getAllByRole('button', { name: 'Dismiss' });
  expect(buttons).toHaveLength(4);
  expect(new Set(buttons.map(({ innerHTML }) => innerHTML)).size).toBe(1);
});

describe.each([false, true])('with compact=%s', (compact) => {
  test.each([
    ['a paused request', <ErrorPanel kind="offline" compact={compact} />],
    [
      'a dropped request',
      <AsyncView
        compact={compact}
        query={{ isLoading: false, error: new TypeError('Failed to fetch') }}
      />,
    ],
  ])('the offline panel for %s offers no details', (_name, panel) => {
    const offline = vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(false);
    onTestFinished(() => offline.mockRestore());
    render(panel);
    expect(screen.getByText('You’re offline')).toBeVisible();
    expect(document.querySelector('details')).toBeNull();
  });
});
