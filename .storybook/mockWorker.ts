import { setupWorker, type SetupWorker } from 'msw/browser';

const unhandled: string[] = [];

/** Files, and the endpoints of Vite, Vitest and Storybook themselves. */
function isToolRequest(url: URL): boolean {
  return (
    url.origin === location.origin && /^\/(@|__|storybook-|virtual:)|\.\w+$/.test(url.pathname)
  );
}

export async function startMockWorker(): Promise<SetupWorker> {
  // Told that its last page is closing, the worker unregisters, and the next story in this tab may
  // then run without mocks. So it is never told.
  addEventListener('beforeunload', (event) => event.stopImmediatePropagation(), { capture: true });

  const worker = setupWorker();
  await worker.start({
    quiet: true,
    // Relative, so that a static build works under a sub-path.
    serviceWorker: { url: './mockServiceWorker.js' },
    onUnhandledRequest(request, print) {
      if (isToolRequest(new URL(request.url))) return;
      unhandled.push(`${request.method} ${request.url}`);
      print.error();
    },
  });
  return worker;
}

/** MSW only logs these, and a story about a failure would pass on the wrong failure. */
export function failOnUnhandledRequests(): void {
  const requests = unhandled.splice(0);
  if (requests.length > 0) throw new Error(`No handler for ${requests.join(', ')}`);
}
