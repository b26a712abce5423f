import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import tailwind from '../../stories/kits/shadcn/tailwind.css?inline';

const specimen = (
  <div className="flex">
    <h1>Orders</h1>
    <button>Save</button>
    <svg />
  </div>
);

function looksOf(element) {
  const { container, unmount } = render(element);
  const looks = [document.documentElement, ...container.querySelectorAll('.flex, .flex *')].map(
    (part) => {
      const { display, font, margin, border, boxSizing } = getComputedStyle(part);
      return [display, font, margin, border, boxSizing].join();
    },
  );
  unmount();
  return looks;
}

test('Tailwind’s reset and utilities reach the shadcn/ui story and no other', () => {
  const plain = looksOf(specimen);
  render(<style>{tailwind}</style>);
  expect(looksOf(specimen)).toEqual(plain);

  const [, ...inStory] = looksOf(<div className="shadcn">{specimen}</div>);
  expect(inStory.filter((look) => plain.includes(look))).toEqual([]);
});
