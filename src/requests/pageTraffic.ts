import { fetchInterceptor } from './interceptFetch.js';
import { xhrInterceptor } from './interceptXhr.js';
import { Traffic } from './Traffic.js';

interface Interception {
  traffic: Traffic;
  interceptors: (() => void)[];
}

// The addon and the audit each bring a copy of this module, and a page must have one traffic.
const key = Symbol.for('async-state-views.traffic');

/**
 * The page's traffic. Each call also takes hold of `fetch` and `XMLHttpRequest` again, so call it
 * after setting a plan, and whenever a mock may have taken their place.
 */
export function pageTraffic(): Traffic {
  const page = globalThis as { [key]?: Interception };
  if (!page[key]) {
    const traffic = new Traffic();
    page[key] = { traffic, interceptors: [fetchInterceptor(traffic), xhrInterceptor(traffic)] };
  }
  for (const takeHold of page[key].interceptors) takeHold();
  return page[key].traffic;
}
