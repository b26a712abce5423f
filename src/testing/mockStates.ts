import { delay, http, HttpResponse } from 'msw';
import type { HttpHandler, JsonBodyType, RequestHandler } from 'msw';
import { mapValues } from '../merge/mapValues.js';
import { emptyAnswer } from '../requests/emptyAnswer.js';
import { mockOperation, type Operation, type OperationHandler } from './mockOperation.js';

export interface EndpointDescription {
  /** @default 'get' */
  method?: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** An MSW path, such as `/api/users/:id`. */
  url: string;
  /** The JSON body of a successful answer. */
  data: JsonBodyType;
  /** The body that means "nothing". Default: `data` with no rows, or `null` for a single record. */
  empty?: JsonBodyType;
}

export interface OperationDescription {
  /** The name of a GraphQL query, or its document. */
  operation: Operation;
  /** The `data` of a successful answer. */
  data: Record<string, unknown>;
  /** The `data` that means "nothing". Default: each root field with no rows, or `null`. */
  empty?: Record<string, unknown>;
}

export type Description = EndpointDescription | OperationDescription;

export type MockState =
  'loading' | 'success' | 'empty' | 'error' | 'networkError' | 'failsOnce' | 'failsOnRefresh';

type Answer = () => Response | Promise<Response>;

/** How many answers a handler has given to requests that someone was waiting for. */
export interface Progress {
  answered: number;
}

/**
 * An MSW handler for each state of one endpoint. `failsOnce` and `failsOnRefresh` count requests,
 * so each read of them gives a new handler: read them in `beforeEach`, not once per file.
 */
export function mockStates(
  operation: OperationDescription,
): Readonly<Record<MockState, OperationHandler>>;
export function mockStates(endpoint: EndpointDescription): Readonly<Record<MockState, HttpHandler>>;
export function mockStates(description: Description): Readonly<Record<MockState, RequestHandler>> {
  return {
    loading: mockState(description, 'loading'),
    success: mockState(description, 'success'),
    empty: mockState(description, 'empty'),
    error: mockState(description, 'error'),
    networkError: mockState(description, 'networkError'),
    get failsOnce() {
      return mockState(description, 'failsOnce');
    },
    get failsOnRefresh() {
      return mockState(description, 'failsOnRefresh');
    },
  };
}

/** Long enough for the request that replaces an aborted one to arrive. */
const replacedWithin = 50;

export function mockState(
  description: Description,
  state: MockState,
  progress: Progress = { answered: 0 },
): RequestHandler {
  const [first, later = first] = answersOf(description)[state];

  async function resolve({ request }: { request: Request }): Promise<never> {
    const answer = progress.answered ? later : first;
    // A service worker is not told of an abort, so there the first answer takes its time.
    if (answer !== later && globalThis.navigator?.serviceWorker) await delay(replacedWithin);
    if (!request.signal.aborted) progress.answered++;
    return answer() as never;
  }

  return 'operation' in description
    ? mockOperation(description.operation, resolve)
    : http[description.method ?? 'get'](description.url, resolve);
}

function answersOf(description: Description): Record<MockState, [first: Answer, later?: Answer]> {
  const isGraphQL = 'operation' in description;
  const { data, empty = isGraphQL ? mapValues(description.data, emptyAnswer) : emptyAnswer(data) } =
    description;
  const send = (body: unknown) => () =>
    HttpResponse.json((isGraphQL ? { data: body } : body) as JsonBodyType);
  const fail = () =>
    isGraphQL
      ? HttpResponse.json({
          errors: [
            { message: 'Internal server error', extensions: { code: 'INTERNAL_SERVER_ERROR' } },
          ],
        })
      : HttpResponse.json({ title: 'Internal Server Error' }, { status: 500 });

  return {
    loading: [() => new Promise(() => {})],
    success: [send(data)],
    empty: [send(empty)],
    error: [fail],
    networkError: [() => HttpResponse.error()],
    failsOnce: [fail, send(data)],
    failsOnRefresh: [send(data), fail],
  };
}
