// Compiles file by file, with no bundler, so that each 'use client' directive stays on its module.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundle, Features } from 'lightningcss';
import { buildAudit } from './build-audit.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

// Checking the types is the job of `npm run typecheck`, and would double the time.
async function compile(module, outDir) {
  const options = ['-p', 'tsconfig.build.json', '--module', module, '--outDir', outDir];
  const compiler = spawn(process.execPath, [tsc, ...options, '--noCheck'], { stdio: 'inherit' });
  const [status] = await once(compiler, 'exit');
  if (status !== 0) throw new Error(`TypeScript could not build ${outDir}.`);
}

rmSync('dist', { recursive: true, force: true });

await Promise.all([compile('esnext', 'dist/esm'), compile('commonjs', 'dist/cjs')]);
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

buildAudit('dist/audit');

// Nesting is written out, for the oldest browsers that have `color-mix()`.
const css = bundle({
  filename: 'src/styles.css',
  minify: true,
  include: Features.Nesting,
}).code.toString();
writeFileSync('dist/styles.css', `${css}\n`);
writeFileSync('dist/styles.layer.css', `@layer async-state-views{${css}}\n`);
// TypeScript 6 checks side-effect imports, so each stylesheet needs a declaration to resolve to.
writeFileSync('dist/styles.d.ts', 'export {};\n');
