import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { buildLlmsText } from '../../scripts/llms.js';
import { docFiles } from '../support/docExamples';

const read = (file) => readFileSync(file, 'utf8');
const manifest = JSON.parse(read('package.json'));

test('llms.txt is what `npm run llms` builds, and lists every page of the docs', () => {
  expect(read('llms.txt')).toBe(buildLlmsText());
  const pages = docFiles.filter((file) => file.startsWith('docs/'));
  expect(pages.filter((file) => !read('llms.txt').includes(`](${file})`))).toEqual([]);
});

test('the changelog starts with this version, and the README names no other tarball', () => {
  expect(read('CHANGELOG.md').match(/^## (\d\S+)/m)[1]).toBe(manifest.version);
  const tarballs = read('README.md').match(/(?<=async-state-views-)[\d.]+(?=\.tgz)/g) ?? [];
  expect(tarballs.filter((version) => version !== manifest.version)).toEqual([]);
});

test("the example workflow's image has the Playwright that is tested", () => {
  const { version } = JSON.parse(read('node_modules/@playwright/test/package.json'));
  expect(read('docs/testing.md')).toContain(`playwright:v${version}-`);
});
