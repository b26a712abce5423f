import { afterEach, beforeEach, expect, vi } from 'vitest';

let logged = [];
let allowed = [];

/** React reports each error that a boundary catches. A test that causes one names it here. */
export function allowConsole(pattern) {
  allowed.push(pattern);
}

beforeEach(() => {
  logged = [];
  allowed = [];
  for (const level of ['error', 'warn']) {
    vi.spyOn(console, level).mockImplementation((...args) =>
      logged.push(args.map(String).join(' ')),
    );
  }
});

afterEach(() => {
  expect(logged.filter((line) => !allowed.some((pattern) => pattern.test(line)))).toEqual([]);
});
