import { http, HttpResponse, type HttpHandler, type JsonBodyType } from 'msw';

export interface EndpointDescription {
  /** @default 'get' */
  method?: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** An MSW path, such as `/api/users/:id`. */
  url: string;
  /** The JSON body of a successful answer. */
  data: JsonBodyType;
  /** The body that means "nothing". Default: `[]` if `data` is an array, otherwise `null`. */
  empty?: JsonBodyType;
}

export type MockState =
  'loading' | 'success' | 'empty' | 'error' | 'networkError' | 'failsOnce' | 'failsOnRefresh';

/**
 * An MSW handler for each state of one endpoint. `failsOnce` and `failsOnRefresh` count requests,
 * so each read of them gives a new handler: read them in `beforeEach`, not once per file.
 */
export function mockStates({
  method = 'get',
  url,
  data,
  empty = Array.isArray(data) ? [] : null,
}: EndpointDescription): Readonly<Record<MockState, HttpHandler>> {
  const succeed = () => HttpResponse.json(data);
  const fail = () => HttpResponse.json({ title: 'Internal Server Error' }, { status: 500 });

  function firstThen(first: () => Response, later: () => Response): HttpHandler {
    let count = 0;
    return http[method](url, () => (count++ === 0 ? first() : later()));
  }

  return {
    loading: http[method](url, () => new Promise<never>(() => {})),
    success: http[method](url, succeed),
    empty: http[method](url, () => HttpResponse.json(empty)),
    error: http[method](url, fail),
    networkError: http[method](url, () => HttpResponse.error()),
    get failsOnce() {
      return firstThen(fail, succeed);
    },
    get failsOnRefresh() {
      return firstThen(succeed, fail);
    },
  };
}
