import type { Endpoint } from './endpoint.js';
import { parseJson } from './graphqlOperations.js';
import type { RequestState } from './requestStates.js';
import { withoutRows } from './withoutRows.js';

/** An answer in the same task would let a loop of retries freeze the page. */
const latency = 10;

/** Taken early, since a story or the audit may put a clock of its own in its place. */
const { setTimeout } = globalThis;

export async function forcedResponse(
  state: RequestState,
  { isGraphQL }: Endpoint,
  askForReal: () => Promise<Response>,
): Promise<Response> {
  if (state === 'requestPending') return new Promise(() => {});
  if (state === 'requestEmpty') return emptied(await askForReal(), isGraphQL);

  await new Promise((resolve) => setTimeout(resolve, latency));
  if (state === 'requestDrops') return Response.error();
  const message = 'Service Unavailable';
  return new Response(
    JSON.stringify(isGraphQL ? { errors: [{ message }] } : { error: message, message }),
    { status: 503, statusText: message, headers: { 'Content-Type': 'application/json' } },
  );
}

async function emptied(real: Response, isGraphQL: boolean): Promise<Response> {
  const body = real.ok === false ? undefined : parseJson(await peekText(real));
  if (body === undefined) return real;

  const headers = new Headers(real instanceof Response ? real.headers : undefined);
  // These describe the body that was there: its size, its further pages and its count of rows.
  for (const name of ['content-length', 'content-encoding', 'link']) headers.delete(name);
  for (const name of ['x-total-count', 'x-total']) if (headers.has(name)) headers.set(name, '0');
  if (headers.has('content-range')) headers.set('content-range', '*/0');

  const { status, statusText } = real;
  return new Response(JSON.stringify(withoutRows(body, isGraphQL)), {
    status,
    statusText,
    headers,
  });
}

/** A response's text, leaving it unread for the app. A stream that may never end has none. */
export async function peekText(response: Response): Promise<string | undefined> {
  // A hand-written mock often has `json` and little else.
  if (!response.clone) return JSON.stringify(await response.json?.());
  const isStream = /event-stream|multipart|ndjson/.test(response.headers.get('content-type') ?? '');
  return isStream ? undefined : response.clone().text();
}
