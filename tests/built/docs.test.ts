import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { docFiles, examplesIn } from '../support/docExamples';

test('every example compiles against the built package', () => {
  // Inside the checkout, so that the package resolves by its own name, through its exports.
  const folder = 'test-results/doc-examples';
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  copyFileSync('tests/built/exampleNames.d.ts', `${folder}/exampleNames.d.ts`);

  const compilerOptions = {
    strict: true,
    // The strictest settings that a library or a monorepo is likely to have.
    exactOptionalPropertyTypes: true,
    declaration: true,
    jsx: 'react-jsx',
    module: 'preserve',
    moduleDetection: 'force',
    target: 'es2022',
    skipLibCheck: true,
    noEmit: true,
    types: [],
  };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));

  const pages = readdirSync('stories', { recursive: true }).filter((file) => file.endsWith('.mdx'));
  const written = [...docFiles, ...pages.map((file) => `stories/${file}`)].flatMap((file) =>
    examplesIn(file, 'tsx?').map((code, index) =>
      writeFileSync(`${folder}/${basename(file)}-${index + 1}.tsx`, code),
    ),
  );
  expect(written.length).toBeGreaterThan(20);

  const { stdout, status } = spawnSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', '-p', folder],
    { encoding: 'utf8' },
  );
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

test.each(docFiles)('%s links only to files that exist', (file) => {
  const targets = [...readFileSync(file, 'utf8').matchAll(/]\((?!https?:|#)([^)#]+)/g)].map(
    ([, target]) => target,
  );
  expect(targets.filter((target) => !existsSync(join(dirname(file), target)))).toEqual([]);
});
