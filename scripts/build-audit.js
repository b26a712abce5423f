// The command is bundled apart from the library: it runs only in Node, and puts scripts into pages.
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';

export function buildAudit(outdir) {
  const common = { bundle: true, outdir, target: 'es2022', logLevel: 'warning' };
  buildSync({
    ...common,
    entryPoints: {
      cli: 'src/audit/cli.ts',
      config: 'src/audit/runner/config.ts',
      reporter: 'src/audit/runner/reporter.ts',
      stories: 'src/audit/runner/stories.ts',
    },
    platform: 'node',
    format: 'esm',
    packages: 'external',
  });

  const licence = readFileSync('node_modules/@mswjs/interceptors/LICENSE.md', 'utf8');
  buildSync({
    ...common,
    entryPoints: { page: 'src/audit/page/index.ts' },
    globalName: 'page',
    minify: true,
    banner: { js: `/*! Includes @mswjs/interceptors and its dependencies.\n\n${licence}*/` },
  });

  for (const report of ['src/audit/report/page/index.ts', 'src/audit/report/page/report.css']) {
    buildSync({ ...common, entryPoints: { report }, minify: true });
  }
}
