import type { Traffic, Watcher } from './Traffic.js';

export type Occasion = 'focus' | 'reconnect';

/** Tells the page what makes a data library ask again. From here on, `refetchFails` fails. */
export function askAgain(traffic: Traffic, occasion: Occasion): void {
  traffic.isRefetching = true;
  if (occasion === 'focus') {
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
    dispatchEvent(new Event('focus'));
  } else {
    dispatchEvent(new Event('offline'));
    dispatchEvent(new Event('online'));
  }
}

/** How long the page must have made no request to count as loaded. */
const quietFor = 300;

/** Each is tried that many milliseconds after the last. SWR ignores what comes within two seconds. */
const occasions: [Occasion, number][] = [
  ['focus', quietFor],
  ['reconnect', quietFor],
  ['reconnect', 2000],
  ['focus', 3000],
];

/** In real time: once the page has loaded, prompts it until it has asked again, or plainly will not. */
export function askAgainWhenLoaded(traffic: Traffic, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    let open = 0;
    let timer: ReturnType<typeof setTimeout> | undefined;

    function prompt(index: number): void {
      const [occasion, wait] = occasions[index] ?? [];
      if (!occasion) return finish();
      timer = setTimeout(() => {
        prompt(index + 1);
        askAgain(traffic, occasion);
      }, wait);
    }

    function finish(): void {
      clearTimeout(timer);
      traffic.watchers.delete(watch);
      resolve();
    }

    const watch: Watcher = ({ endpoint, forced }) => {
      if (forced) return finish();
      if (!endpoint || traffic.isRefetching) return;
      open++;
      clearTimeout(timer);
      return () => void (--open === 0 && prompt(0));
    };
    traffic.watchers.add(watch);
    signal?.addEventListener('abort', finish);
  });
}
