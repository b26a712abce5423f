// The interceptor library's `fetch` is not used here. It rebuilds every request, and it ends up
// beneath a story's own mock, where it sees nothing.
import { peekText } from './forcedResponse.js';
import type { Outcome, Traffic } from './Traffic.js';

type Fetch = typeof fetch;

/** Gives a function that puts our wrapper around `fetch`, unless it is there already. */
export function fetchInterceptor(traffic: Traffic): () => void {
  const wrappers = new WeakSet<Fetch>();

  function wrap(inner: Fetch): Fetch {
    if (typeof inner !== 'function' || wrappers.has(inner)) return inner;
    // A proxy, so that a spy is still a spy.
    const wrapper: Fetch = new Proxy(inner, {
      apply: (_inner, self, args: Parameters<Fetch>) =>
        handle(traffic, wrapper, args, () => Reflect.apply(inner, self, args)),
    });
    wrappers.add(wrapper);
    return wrapper;
  }

  return () => {
    if (wrappers.has(globalThis.fetch)) return;
    let current = wrap(globalThis.fetch);
    Object.defineProperty(globalThis, 'fetch', {
      configurable: true,
      enumerable: true,
      get: () => current,
      set: (mock: Fetch) => (current = wrap(mock)),
    });
  };
}

function handle(
  traffic: Traffic,
  layer: object,
  [input, init]: Parameters<Fetch>,
  send: () => Promise<Response>,
): Promise<Response> {
  const request = input instanceof Request ? input : undefined;
  const url = parseUrl(request?.url ?? input);
  if (!url || traffic.isSeenAbove(url, layer)) return send();

  const method = (init?.method ?? request?.method ?? 'GET').toUpperCase();
  const signal = init?.signal ?? request?.signal;
  const copy = request && !init?.body && mayHoldQuery(request) ? request.clone() : undefined;
  // With no plan, a request does not wait for its body to be read.
  const sent = copy && !traffic.plan ? handOn() : undefined;
  // Its failure reaches the caller below, a moment later.
  sent?.catch(() => {});

  async function handOn(): Promise<Response> {
    const done = traffic.handOn(url!, layer);
    try {
      return await send();
    } finally {
      done();
    }
  }

  async function answer(body?: string): Promise<Response> {
    const attempt = traffic.attemptOf({ method, url: url!, body });
    const { forced } = attempt;
    const end = traffic.begin(attempt);
    try {
      const response = await (sent ??
        (forced ? unlessAborted(traffic.answer(attempt, handOn), signal) : handOn()));
      if (forced && response.type === 'error') throw new TypeError('Failed to fetch');
      end(outcomeOf(response));
      return response;
    } catch (error) {
      end({ status: 0, wasAborted: signal?.aborted });
      throw error;
    }
  }

  if (copy) return copy.text().then(answer, () => answer());
  return answer(typeof init?.body === 'string' ? init.body : undefined);
}

/** A hand-written mock may answer with any part of a response. */
function outcomeOf(response: Response): Outcome {
  return {
    status: response?.status ?? (response?.ok === false ? 500 : 200),
    contentType: response?.headers?.get?.('content-type'),
    text: () => peekText(response),
  };
}

export function parseUrl(address: unknown): URL | undefined {
  try {
    return new URL(String(address), document.baseURI);
  } catch {
    return undefined;
  }
}

function mayHoldQuery({ method, headers, bodyUsed }: Request): boolean {
  return method === 'POST' && !bodyUsed && /\bjson\b(?!-)/.test(headers.get('content-type') ?? '');
}

function unlessAborted(answer: Promise<Response>, signal?: AbortSignal | null): Promise<Response> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal!.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    answer.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}
