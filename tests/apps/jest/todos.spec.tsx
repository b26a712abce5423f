// Compiled by `tsc` to CommonJS, then run by Jest with no setting for our package.
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { fireEvent, render, screen } from '@testing-library/react';
import { AsyncBoundary, AsyncView, AsyncViewProvider, withAsyncView } from 'async-state-views';
import { fr } from 'async-state-views/locales/fr';
import { createInfiniteQueryView, createQueryView } from 'async-state-views/tanstack';
import { createRef, forwardRef, lazy, StrictMode, type ReactNode } from 'react';

const ignore = () => {};
const consoleError = jest.spyOn(console, 'error');
afterEach(() => expect(consoleError).not.toHaveBeenCalled());

function show(children: ReactNode) {
  const client = new QueryClient({
    defaultOptions: { queries: { retry: false, cacheTime: Infinity } },
  });
  Object.assign(client, { logger: { log: ignore, warn: ignore, error: ignore } });
  render(
    <StrictMode>
      <QueryClientProvider client={client}>{children}</QueryClientProvider>
    </StrictMode>,
  );
}

test('a failed query is retried, and its content gets the focus', async () => {
  const queryFn = jest
    .fn<Promise<string[]>, []>()
    .mockRejectedValueOnce(new Error('Closed.'))
    .mockResolvedValue(['ant']);
  function Todos() {
    return (
      <AsyncView query={useQuery({ queryKey: ['todos'], queryFn })}>
        {(todos) => <p>{todos.join()}</p>}
      </AsyncView>
    );
  }
  show(
    <AsyncViewProvider messages={fr}>
      <Todos />
    </AsyncViewProvider>,
  );

  const retry = await screen.findByRole('button', { name: 'Réessayer' });
  retry.focus();
  fireEvent.click(retry);
  expect(await screen.findByText('ant')).toBe(document.activeElement);
});

test('the HOC forwards its ref, below a boundary', async () => {
  const Title = withAsyncView(
    forwardRef<HTMLHeadingElement, { data: string }>(({ data }, ref) => <h1 ref={ref}>{data}</h1>),
  );
  const ref = createRef<HTMLHeadingElement>();
  const Page = lazy(async () => ({ default: () => <Title data="Today" ref={ref} /> }));
  show(
    <AsyncBoundary>
      <Page />
    </AsyncBoundary>,
  );
  expect(await screen.findByText('Today')).toBe(ref.current);
});

test('query components run, and are typed, on version 4', async () => {
  const Double = createQueryView<[value: number], number>({
    queryFn: ({ variables: [value] }) => value * 2,
  });
  const Pages = createInfiniteQueryView({
    queryKey: ['pages'],
    initialPageParam: 1,
    queryFn: ({ pageParam }) => [`page ${pageParam}`],
    getNextPageParam: () => undefined,
  });
  // @ts-expect-error The variable is a number.
  void (<Double variables={['2']} />);

  show(
    <>
      <Double variables={[2]} select={(value) => value.toFixed(1)} keepPreviousData>
        {(text) => <p>{text.trim()}</p>}
      </Double>
      <Pages>{({ pages }) => <p>{pages.flat().join()}</p>}</Pages>
    </>,
  );
  expect(await screen.findByText('4.0')).toBeTruthy();
  expect(await screen.findByText('page 1')).toBeTruthy();
});

// TypeScript 5 infers the data of an inline result with a method differently from later versions.
export const inline = (
  <AsyncView query={{ data: ['ant'], isLoading: false, retry() {} }}>
    {(names) => names.join()}
  </AsyncView>
);
