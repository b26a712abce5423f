import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { examplesIn } from '../support/docExamples';

const sourceOf = (name) => readFileSync(`stories/kits/${name}/kit.tsx`, 'utf8');

describe.each(['mui', 'shadcn', 'styled'])('the %s kit', (name) => {
  test('is at most 60 lines', () => {
    expect(sourceOf(name).trimEnd().split('\n').length).toBeLessThanOrEqual(60);
  });

  test('takes nothing of the package but its headless entry', () => {
    const imported = sourceOf(name).match(/async-state-views[^']*/g);
    expect(new Set(imported)).toEqual(new Set(['async-state-views/headless']));
  });
});

test('the guide shows the MUI kit as its story runs it', () => {
  expect(examplesIn('docs/your-own-views.md', 'tsx')).toContain(sourceOf('mui'));
});
