import { expect, onTestFinished, test, vi } from 'vitest';
import { measuringQueueOf } from '../../src/views/host/MeasuringQueue';

test('a host is observed until its last view has left it, for another host or for good', () => {
  const unobserve = vi.spyOn(ResizeObserver.prototype, 'unobserve');
  onTestFinished(() => unobserve.mockRestore());
  const queue = measuringQueueOf(document);
  const [card, page] = ['section', 'main'].map((name) => document.createElement(name));
  const [one, other] = [() => {}, () => {}];
  const letGo = () => unobserve.mock.calls.map(([host]) => host.localName);

  queue.followSize(one, card);
  queue.followSize(other, card);
  queue.followSize(one, page);
  expect(letGo()).toEqual([]);
  queue.followSize(other, page);
  expect(letGo()).toEqual(['section']);
  queue.remove(one);
  queue.remove(other);
  expect(letGo()).toEqual(['section', 'main']);
});
