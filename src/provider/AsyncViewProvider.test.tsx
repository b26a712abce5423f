import { render, screen } from '@testing-library/react';
import { AsyncView, AsyncViewProvider, Empty, ErrorPanel, Loader } from 'async-state-views';
import { memo, Profiler } from 'react';
import { createPortal } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { shown, view } from '../../tests/support/screen';
import { englishMessages } from './englishMessages.js';

test('nested providers merge key by key, and other views keep their defaults', () => {
  render(
    <AsyncViewProvider loading={<output>outer loading</output>}>
      <AsyncViewProvider error={<output>inner error</output>} loading={undefined}>
        <AsyncView isLoading />
        <AsyncView hasError />
        <AsyncView hasData={false} />
      </AsyncViewProvider>
    </AsyncViewProvider>,
  );
  expect(shown()).toBe('outer loading + inner error + empty');
});

test('a prop beats the provider, undefined inherits, and null shows nothing', () => {
  render(
    <AsyncViewProvider loading={<output>provider</output>}>
      <AsyncView isLoading loading={<output>prop</output>} />
      <AsyncView isLoading loading={undefined} />
      <AsyncView isLoading loading={null} />
    </AsyncViewProvider>,
  );
  expect(shown()).toBe('prop + provider');
});

test('theme, messages and component props merge across providers, and reach a portal', () => {
  const { container } = render(
    <AsyncViewProvider
      theme={{ accent: 'teal', fontSize: '1rem' }}
      messages={{ 'empty.done.title': 'Inbox zero' }}
      componentProps={{ Empty: { kind: 'done', classNames: { title: 'big' } } }}
    >
      <AsyncViewProvider
        theme={{ accent: 'plum' }}
        colorScheme="dark"
        messages={{ 'empty.done.description': 'Take a break.' }}
        componentProps={{ Empty: { headingLevel: 2, classNames: { icon: 'round' } } }}
      >
        {createPortal(<Empty />, document.body)}
      </AsyncViewProvider>
    </AsyncViewProvider>,
  );
  expect(container).toBeEmptyDOMElement();
  expect(view('empty').style.cssText).toBe('--asv-accent: plum; --asv-font-size: 1rem;');
  expect(view('empty')).toHaveAttribute('data-color-scheme', 'dark');
  expect(view('empty')).toHaveTextContent('Inbox zero Take a break.');
  expect(screen.getByRole('heading', { level: 2 })).toHaveClass('big');
  expect(view('empty').firstChild).toHaveClass('round');
});

test('a replaced Button is used in every panel, without our look', () => {
  const Button = (props) => <button data-brand {...props} />;
  render(
    <>
      <AsyncViewProvider
        components={{ Button }}
        componentProps={{ Button: { className: 'brand' } }}
      >
        <ErrorPanel onRetry={() => {}} />
      </AsyncViewProvider>
      <AsyncView hasError onRetry={() => {}} components={{ Button }} />
    </>,
  );
  expect([...document.querySelectorAll('[data-brand]')].map(({ className }) => className)).toEqual([
    'brand',
    '',
  ]);
});

test("the provider's isEmpty is asked about each query, and a prop beats it", () => {
  const envelope = { data: { items: [] }, isLoading: false };
  render(
    <AsyncViewProvider isEmpty={(data) => data.items.length === 0}>
      <AsyncView query={envelope} />
      <AsyncView queries={[envelope, envelope]} />
      <AsyncView query={envelope} isEmpty={() => false}>
        <output>rows</output>
      </AsyncView>
    </AsyncViewProvider>,
  );
  expect(shown()).toBe('empty + empty + rows');
});

test('an inline theme with the same values does not render the views again', () => {
  const onRender = vi.fn();
  const Below = memo(function Below() {
    return (
      <Profiler id="below" onRender={onRender}>
        <Loader />
      </Profiler>
    );
  });
  const app = (accent) => (
    <AsyncViewProvider theme={{ accent }}>
      <Below />
    </AsyncViewProvider>
  );
  const { rerender } = render(app('teal'));
  rerender(app('teal'));
  expect(onRender).toHaveBeenCalledTimes(1);
  rerender(app('plum'));
  expect(view('loader').style.getPropertyValue('--asv-accent')).toBe('plum');
});

test('a label is filled in as text, whatever it holds', () => {
  render(<AsyncView isLoading label="$& {message} <b>" />);
  expect(view('loader')).toHaveTextContent('Loading $& {message} <b>…');
});

test.each(Object.entries(import.meta.glob('../locales/*.ts', { eager: true })))(
  '%s has every message, with the same placeholders',
  (_file, module) => {
    const placeholders = (messages) =>
      Object.fromEntries(
        Object.entries(messages).map(([key, text]) => [key, text.match(/{\w+}/g)]),
      );
    expect(placeholders(Object.values(module)[0])).toEqual(placeholders(englishMessages));
  },
);

test("a switch's size beats a preset one", () => {
  render(
    <AsyncViewProvider componentProps={{ Empty: { size: 'page' }, Loader: { size: 'page' } }}>
      <AsyncView hasData={false} size="inline" />
      <AsyncView isLoading />
    </AsyncViewProvider>,
  );
  expect([view('empty').dataset.size, view('loader').dataset.size]).toEqual(['inline', 'page']);
});
