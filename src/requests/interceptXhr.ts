import { XMLHttpRequestInterceptor } from '@mswjs/interceptors/XMLHttpRequest';
import { peekText } from './forcedResponse.js';
import { parseUrl } from './interceptFetch.js';
import type { OnEnd, Traffic } from './Traffic.js';

type XhrClass = typeof XMLHttpRequest;

/**
 * Gives a function that takes hold of the page's `XMLHttpRequest`, or of the mock in its place.
 * The library answers for it, but also delays each `send`, so it is there only while there is a plan.
 */
export function xhrInterceptor(traffic: Traffic): () => void {
  const watched = new WeakSet<object>();
  const layer = {};
  /** Requests of our own, for the real answer that is to be emptied. */
  const ours = new WeakSet<XMLHttpRequest>();
  let forcing: { interceptor: XMLHttpRequestInterceptor; proxy: XhrClass } | undefined;

  function watch({ prototype }: XhrClass): void {
    watched.add(prototype);
    const opened = new WeakMap<XMLHttpRequest, { method: string; url?: URL }>();
    prototype.open = new Proxy(prototype.open, {
      apply(open, xhr: XMLHttpRequest, args: [string, string]) {
        opened.set(xhr, { method: String(args[0]).toUpperCase(), url: parseUrl(args[1]) });
        return Reflect.apply(open, xhr, args);
      },
    });
    prototype.send = new Proxy(prototype.send, {
      apply(send, xhr: XMLHttpRequest, args: [unknown?]) {
        const { method, url } = opened.get(xhr) ?? {};
        if (method && url && !ours.has(xhr) && !traffic.isSeenAbove(url, layer)) {
          const body = typeof args[0] === 'string' ? args[0] : undefined;
          const attempt = { ...traffic.attemptOf({ method, url, body }), forced: undefined };
          whenEnded(xhr, traffic.begin(attempt));
        }
        return Reflect.apply(send, xhr, args);
      },
    });
  }

  function release(): void {
    const current = globalThis.XMLHttpRequest;
    forcing?.interceptor.dispose();
    // That has put back the class that it found, though a mock may have been set since.
    if (current !== forcing?.proxy) globalThis.XMLHttpRequest = current;
    forcing = undefined;
  }

  function force(Real: XhrClass): void {
    release();
    const interceptor = new XMLHttpRequestInterceptor();
    interceptor.apply();
    forcing = { interceptor, proxy: globalThis.XMLHttpRequest };

    interceptor.on('request', async ({ request, controller }) => {
      const url = new URL(request.url);
      const isText = request.method === 'POST' && !isForm(request);
      const body = isText ? await request.clone().text() : undefined;
      const attempt = traffic.attemptOf({ method: request.method, url, body });
      if (!attempt.forced || traffic.isSeenAbove(url, layer)) return;

      const end = traffic.begin(attempt);
      const response = await traffic.answer(attempt, () => {
        const xhr = new Real();
        ours.add(xhr);
        return sendWith(xhr, request, body);
      });
      end({ status: response.status, text: () => peekText(response) });
      controller.respondWith(response);
    });
  }

  return () => {
    const current = globalThis.XMLHttpRequest;
    if (!current) return;
    if (!watched.has(current.prototype)) watch(current);
    if (traffic.plan && current !== forcing?.proxy) force(current);
    else if (!traffic.plan && forcing) release();
  };
}

function isForm({ headers }: Request): boolean {
  return !!headers.get('content-type')?.startsWith('multipart/');
}

function whenEnded(xhr: XMLHttpRequest, end: OnEnd): void {
  let wasAborted = false;
  xhr.addEventListener?.('abort', () => (wasAborted = true), { once: true });
  xhr.addEventListener?.(
    'loadend',
    () =>
      end({
        status: xhr.status,
        wasAborted,
        contentType: xhr.getResponseHeader('content-type'),
        text: async () =>
          xhr.responseType === 'json' ? JSON.stringify(xhr.response) : String(xhr.response),
      }),
    { once: true },
  );
}

function sendWith(xhr: XMLHttpRequest, request: Request, body?: string): Promise<Response> {
  return new Promise((resolve) => {
    xhr.open(request.method, request.url);
    xhr.withCredentials = request.credentials === 'include';
    request.headers.forEach((value, name) => xhr.setRequestHeader(name, value));
    xhr.onerror = () => resolve(Response.error());
    xhr.onload = () => {
      const lines = xhr.getAllResponseHeaders().matchAll(/^([^:\s]+): *(.*)/gm);
      const headers = [...lines].map(([, name, value]): [string, string] => [name!, value!]);
      const { status, statusText } = xhr;
      resolve(new Response(xhr.responseText || null, { status, statusText, headers }));
    };
    xhr.send(body);
  });
}
