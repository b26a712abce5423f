/** What can be done to a request, with the titles that the toolbar and the report show. */
export const requestStateTitles = {
  requestPending: 'Request never ends',
  requestFails: 'Request fails',
  requestDrops: 'Connection drops',
  requestEmpty: 'No rows',
  refetchFails: 'Refetch fails',
} as const;

export type RequestState = keyof typeof requestStateTitles;

export const requestStates = Object.keys(requestStateTitles) as RequestState[];

export function isRequestState(value: unknown): value is RequestState {
  return requestStates.includes(value as RequestState);
}

/** What a story's `parameters.asyncState` says of its requests. */
export interface RequestParameters {
  /** The paths of POSTs that only read, such as `/api/search`. */
  reads?: readonly string[] | undefined;
  /** The checks and endpoints that the audit leaves out, or `false` to leave out the story. */
  audit?: false | { ignore?: readonly string[] | undefined } | undefined;
}

/** What to do to the reads of one page. */
export interface Plan {
  state: RequestState;
  /** The slug of one endpoint. Left out, it is all of them. */
  request?: string;
}

/** The plan that Storybook's globals ask for, if any. */
export function planOf({ asyncState, asyncRequest }: Record<string, unknown>): Plan | undefined {
  if (!isRequestState(asyncState)) return;
  const picksOne = typeof asyncRequest === 'string' && asyncRequest !== '';
  return picksOne ? { state: asyncState, request: asyncRequest } : { state: asyncState };
}

/** The plan in a preview's address, which is known before Storybook has started. */
export function planInUrl(search: string): Plan | undefined {
  const pairs = new URLSearchParams(search).get('globals')?.split(';') ?? [];
  return planOf(Object.fromEntries(pairs.map((pair) => pair.split(':'))));
}

/** A plan as the `globals` of a Storybook address. */
export function globalsInUrl({ state, request }: Plan): string {
  return `asyncState:${state}${request ? `;asyncRequest:${request}` : ''}`;
}
