import { useQuery } from '@tanstack/react-query';
import { getConfig, render, screen } from '@testing-library/react';
import { AsyncView } from 'async-state-views';
import { ForceAsyncState, mockStates, stateStories } from 'async-state-views/testing';
import { describe, expect, test } from 'vitest';
import { fetchJson, origin, startBackend } from '../../tests/support/backend';
import { createQueryClient } from '../../tests/support/libraries';
import { shown, view } from '../../tests/support/screen';

const { server } = startBackend();
const endpoint = { url: `${origin}/items`, data: ['ant'] };

describe('mockStates', () => {
  async function answersOf(handler, init) {
    server.use(handler);
    const ask = () => fetchJson('/items', init).catch((error) => error.status ?? 'network');
    return [await ask(), await ask()];
  }

  test.each([
    ['success', [['ant'], ['ant']]],
    ['empty', [[], []]],
    ['error', [500, 500]],
    ['networkError', ['network', 'network']],
    ['failsOnce', [500, ['ant']]],
    ['failsOnRefresh', [['ant'], 500]],
  ])('%s answers %j, each time it is used', async (state, answers) => {
    const states = mockStates(endpoint);
    expect(await answersOf(states[state])).toEqual(answers);
    expect(await answersOf(states[state])).toEqual(answers);
  });

  test('takes a method, and an empty body for data that is no list', async () => {
    const record = { ...endpoint, method: 'post', data: { id: 1 } };
    expect(await answersOf(mockStates(record).empty, { method: 'POST' })).toEqual([null, null]);
    expect(
      (await answersOf(mockStates({ ...record, empty: {} }).empty, { method: 'POST' }))[0],
    ).toEqual({});
  });
});

describe('stateStories', () => {
  const useItems = () => useQuery({ queryKey: ['items'], queryFn: () => fetchJson('/items') });
  const Careful = () => (
    <AsyncView query={useItems()} minDuration={0}>
      {(rows) => <p>{rows}</p>}
    </AsyncView>
  );
  const Careless = () => <p>{useItems().data}</p>;

  function play(story, Component) {
    story.beforeEach({ msw: server });
    const { container } = render(<Component />, { wrapper: createQueryClient().Provider });
    return getConfig().asyncWrapper(() => story.play({ canvasElement: container }));
  }

  test.each([
    ['loading', 'loader'],
    ['success', 'nothing'],
    ['empty', 'empty'],
    ['error', 'error'],
    ['networkError', 'error'],
    ['failsOnce', 'nothing'],
    ['failsOnRefresh', 'notice'],
  ])('%s plays through to its state', async (state, expected) => {
    await play(stateStories(endpoint)[state], Careful);
    expect(shown()).toBe(expected);
  });

  test('a component that misses a state fails its story', async () => {
    await expect(play(stateStories({ ...endpoint, timeout: 300 }).error, Careless)).rejects.toThrow(
      /Expected error|Nothing requested/,
    );
  });

  test('a component that never shows its data fails the success story, unless a selector finds its content', async () => {
    const Chart = () => (
      <AsyncView query={useItems()} minDuration={0}>
        <canvas />
      </AsyncView>
    );
    await play(stateStories({ ...endpoint, selectors: { content: 'canvas' } }).success, Chart);
    expect(document.querySelector('canvas')).toBeInTheDocument();
    await expect(play(stateStories({ ...endpoint, timeout: 300 }).success, Chart)).rejects.toThrow(
      /Expected content|Nothing requested/,
    );
  });

  test('a wrong URL fails even the loading story', async () => {
    const stories = stateStories({ ...endpoint, url: `${origin}/typo`, timeout: 50 });
    await expect(play(stories.loading, Careful)).rejects.toThrow('Nothing requested');
  });

  test('without the MSW addon it says so', () => {
    expect(() => stateStories(endpoint).success.beforeEach({})).toThrow('msw-storybook-addon');
  });
});

describe('ForceAsyncState', () => {
  const forced = (status) => (
    <ForceAsyncState status={status}>
      <AsyncView query={{ data: 1, isLoading: false }} idle={<output>idle</output>}>
        <output>real</output>
      </AsyncView>
    </ForceAsyncState>
  );

  test.each([
    ['loading', 'loader'],
    ['empty', 'empty'],
    ['offline', 'error'],
    ['idle', 'idle'],
    [undefined, 'real'],
  ])('%s shows %s', (status, expected) => {
    render(forced(status));
    expect(shown()).toBe(expected);
  });

  test('error shows the panel as users would see it', () => {
    render(forced('error'));
    expect(view('error')).toHaveAttribute('data-kind', 'server');
    expect(screen.getByRole('button')).toHaveTextContent('Try again');
  });

  test('success is refused', () => {
    expect(() => render(forced('success'))).toThrow('cannot be forced');
  });
});
