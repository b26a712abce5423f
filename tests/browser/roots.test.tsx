// The focus and the announcements, wherever an app is mounted and whoever draws the views.
import { act, fireEvent, render, waitFor } from '@testing-library/react';
import * as builtIn from 'async-state-views';
import { use } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as bare from '../support/bareEntry';
import { failed, loaded, loading } from '../support/results';
import { roots } from '../support/roots';
import { view } from '../support/screen';

const broken = failed({ status: 500 }, { refetch() {} });
const kits = { 'the built-in views': builtIn, 'a bare kit': bare };
const settings = Object.keys(roots).flatMap((root) => Object.keys(kits).map((kit) => [root, kit]));

describe.each(settings)('in %s, with %s', (root, kit) => {
  const { AsyncView, AsyncBoundary } = kits[kit];

  function mountApp(draw, first) {
    const container = roots[root]();
    const app = (state) => (
      <>
        <input id="search" />
        {draw(state)}
        <a href="#help">Help</a>
      </>
    );
    const { rerender, unmount } = render(app(first), { container });
    const find = (selector) => container.querySelector(selector);
    return {
      container,
      find,
      unmount,
      set: (state) => rerender(app(state)),
      focus: (selector) => act(() => find(selector).focus()),
      focused: () =>
        container.contains(container.getRootNode().activeElement)
          ? container.getRootNode().activeElement
          : null,
    };
  }

  const rows = (
    <section>
      <input id="row" />
    </section>
  );
  const mountView = (first, props, content = rows) =>
    mountApp(
      (query) => (
        <AsyncView query={query} {...props}>
          {content}
        </AsyncView>
      ),
      first,
    );

  describe('the focus', () => {
    test('goes from the panel to the content, by way of a loader', () => {
      const { set, focus, find, focused } = mountView(broken);
      focus('button');
      set(loading);
      set(loaded(1));
      expect(focused()).toBe(find('section'));
    });

    test('goes from the content to the button of the panel', () => {
      const { set, focus, find, focused } = mountView(loaded(1));
      focus('#row');
      set(broken);
      expect(focused()).toBe(find('button'));
    });

    test('goes from a button in Empty to the first rows', () => {
      const { set, focus, find, focused } = mountView(loaded([]), { empty: <button>Add</button> });
      focus('button');
      set(loaded(1));
      expect(focused()).toBe(find('section'));
    });

    test('goes from a dismissed notice to the content', () => {
      const { focus, find, focused } = mountView(loaded(1, { error: 'No' }));
      focus('button');
      fireEvent.click(find('button'));
      expect(focused()).toBe(find('section'));
    });

    test('waits for the content of a nested view', () => {
      const draw = ([outer, inner]) => (
        <AsyncView query={outer}>
          <AsyncView query={inner}>{rows}</AsyncView>
        </AsyncView>
      );
      const { set, focus, find, focused } = mountApp(draw, [broken]);
      focus('button');
      set([loaded(1), loading]);
      expect(focused()).toBeNull();
      set([loaded(1), loaded(1)]);
      expect(focused()).toBe(find('section'));
    });

    test('comes back to content that was hidden', async () => {
      const { set, focus, find, focused } = mountView(loaded(1), { showFetching: 'replace' });
      focus('#row');
      set(loaded(1, { isFetching: true }));
      await waitFor(() => expect(focused()).toBeNull());
      set(loaded(1));
      expect(focused()).toBe(find('#row'));
    });

    test('comes back to content that suspended again', async () => {
      const Rows = ({ promise }) => (promise && use(promise), rows);
      const draw = (promise) => (
        <AsyncBoundary>
          <Rows promise={promise} />
        </AsyncBoundary>
      );
      const { set, focus, find, focused } = mountApp(draw);
      const answer = Promise.withResolvers();
      focus('#row');
      await act(async () => set(answer.promise));
      await waitFor(() => expect(focused()).toBeNull());
      await act(async () => answer.resolve());
      await waitFor(() => expect(focused()).toBe(find('#row')));
    });

    test('goes from a portal of the content to the view, and not to the portal’s neighbour', () => {
      const portal = createPortal(<button id="option" />, document.body);
      const { set, find, focused } = mountView(
        loaded(1),
        {},
        <>
          {rows}
          {portal}
        </>,
      );
      act(() => document.getElementById('option').focus());
      set(loading);
      set(loaded(1));
      expect(focused()).toBe(find('section'));
    });

    test('is not pulled back to a search box that the person has left', () => {
      const { set, focus, find, focused } = mountView(loaded(1));
      focus('#search');
      set(loading);
      act(() => find('#search').blur());
      set(loaded(2));
      expect(focused()).toBeNull();
    });

    test.each([
      [
        'focused something else and left it',
        ({ focus, find }) => (focus('#search'), find('#search').blur()),
      ],
      ['pressed on the page', ({ container }) => fireEvent.pointerDown(container)],
    ])('is no longer owed once the person has %s', (_name, moveOn) => {
      const app = mountView(loaded(1));
      app.focus('#row');
      app.set(loading);
      moveOn(app);
      app.set(loaded(2));
      expect(app.focused()).toBeNull();
    });

    test('is left alone when the content removes its own element', () => {
      const draw = (hasRow) => (
        <AsyncView query={loaded(1, { error: 'No' })}>
          <section>{hasRow && <input id="row" />}</section>
        </AsyncView>
      );
      const { set, focus, focused } = mountApp(draw, true);
      focus('#row');
      set(false);
      expect(focused()).toBeNull();
    });

    test('is not owed by another view, once the one that lost it has gone', async () => {
      const draw = ([first, second]) => (
        <>
          {first && <AsyncView query={first}>{rows}</AsyncView>}
          <AsyncView query={second}>{rows}</AsyncView>
        </>
      );
      const { set, focus, focused } = mountApp(draw, [loaded(1), loading]);
      focus('#row');
      set([loading, loading]);
      await act(async () => set([undefined, loading]));
      set([undefined, loaded(1)]);
      expect(focused()).toBeNull();
    });

    test('goes to nested content as a whole, though a panel beside it renders too', () => {
      const draw = ([outer, inner]) => (
        <>
          <aside>
            <AsyncView query={{ ...broken }} />
          </aside>
          <main>
            <AsyncView query={outer}>
              <AsyncView query={inner}>
                <section>
                  <button>Delete</button>
                </section>
              </AsyncView>
            </AsyncView>
          </main>
        </>
      );
      const { set, focus, find, focused } = mountApp(draw, [broken]);
      focus('main button');
      set([loaded(1), loading]);
      set([loaded(1), loaded(1)]);
      expect(focused()).toBe(find('section'));
    });

    test('is left alone when the content removes its own element as a refresh begins', () => {
      const draw = (query) => (
        <AsyncView query={query} showFetching>
          {(hasRow) => <section>{hasRow && <input id="row" />}</section>}
        </AsyncView>
      );
      const { set, focus, focused } = mountApp(draw, loading);
      set(loaded(true));
      focus('#row');
      set(loaded(false, { isFetching: true }));
      expect(focused()).toBeNull();
    });

    test('is found in a form whose fields have the names of its properties', () => {
      const draw = (query) => (
        <form>
          <input name="children" />
          <input name="style" />
          <AsyncView query={query}>{rows}</AsyncView>
        </form>
      );
      const { set, focus, find, focused } = mountApp(draw, broken);
      focus('button');
      set(loaded(1));
      expect(focused()).toBe(find('section'));
    });

    describe('in a dialog beside the view', () => {
      const draw = ([query, isOpen]) => (
        <>
          <AsyncView query={query}>{rows}</AsyncView>
          {isOpen && (
            <div role="dialog">
              <button id="confirm" />
            </div>
          )}
        </>
      );
      /** Past the observer's turn, and the timer that it sets. */
      const close = async (set, query) => {
        await act(async () => set([query, false]));
        await act(() => new Promise((done) => setTimeout(done)));
      };

      test('goes to Empty once that has closed, also by way of a loader', async () => {
        const { set, focus, focused, container } = mountApp(draw, [loaded(1), true]);
        focus('#confirm');
        set([loading, true]);
        await close(set, loading);
        expect(focused()).toBeNull();
        set([loaded([]), false]);
        expect(focused()).toBe(view('empty', container));
      });

      test('is not taken if the content has come back', async () => {
        const { set, focus, focused } = mountApp(draw, [loaded(1), true]);
        focus('#confirm');
        set([loading, true]);
        set([loaded(2), true]);
        await close(set, loaded(2));
        expect(focused()).toBeNull();
      });

      test('is not taken if the person has left that', async () => {
        const { set, focus, focused, container } = mountApp(draw, [loaded(1), true]);
        focus('#confirm');
        set([loaded([]), true]);
        fireEvent.pointerDown(container);
        await close(set, loaded([]));
        expect(focused()).toBeNull();
      });
    });

    test('leaves no observer or listener when the view unmounts under an open popup', async () => {
      const draw = (query) => (
        <>
          <AsyncView query={query}>{rows}</AsyncView>
          <div role="dialog">
            <button id="confirm" />
          </div>
        </>
      );
      const { set, focus, unmount } = mountApp(draw, loaded(1));
      const spies = ['observe', 'disconnect'].map((name) =>
        vi.spyOn(MutationObserver.prototype, name),
      );
      onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
      const [observed, disconnected] = spies.map(({ mock }) => mock.contexts);
      const running = () => observed.filter((observer) => !disconnected.includes(observer));

      focus('#confirm');
      set(loaded([]));
      expect(running()).toHaveLength(1);
      await act(async () => unmount());
      expect(running()).toEqual([]);
    });
  });

  describe('announcements', () => {
    const regionOf = ({ ownerDocument }) => ownerDocument.querySelector('[data-async-announcer]');

    test('are made in the view’s own document', async () => {
      const { set, container } = mountView(loading, { label: `Orders of ${root}` });
      const expectSaid = (words) =>
        waitFor(() =>
          expect(regionOf(container)?.textContent).toContain(`Orders of ${root}: ${words}`),
        );
      await expectSaid('Loading.');
      set(broken);
      await expectSaid('The server had a problem.');
      set(loaded(1));
      await expectSaid('Loaded.');
      set(loaded([]));
      await expectSaid('Nothing to show.');
      expect(container.querySelector('template')).toBeNull();
    });

    test('are made inside a modal dialog, since all else is inert', async () => {
      const draw = (query) => (
        <dialog>
          <input id="name" />
          <AsyncView query={query}>{rows}</AsyncView>
        </dialog>
      );
      const { set, find, container } = mountApp(draw, loading);
      find('dialog').showModal();
      set(broken);
      expect(view('error', container)).not.toBeNull();
      await waitFor(() => expect(find('[data-async-announcer]')?.textContent).toContain('server'));
    });
  });
});
