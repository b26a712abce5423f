// What an app pays for an import: bundled from `dist`, minified and gzipped, with React left out.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

export async function bundleImport(names) {
  const entry = resolve('virtual-entry.js');
  const source = `export { ${names} } from ${JSON.stringify(resolve('dist/esm/index.js'))};`;
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [{ name: 'entry', resolveId: (id) => (id === entry ? id : null), load: (id) => (id === entry ? source : null) }],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: entry, external: [/^react($|\/)/], preserveEntrySignatures: 'strict' },
    },
  });
  return output[0];
}

export async function measureSizes() {
  const sizes = {};
  for (const name of ['AsyncView', 'useAsyncState', 'Loader']) {
    sizes[name] = gzipSync((await bundleImport(name)).code, { level: 9 }).length;
  }
  sizes['styles.css'] = gzipSync(readFileSync('dist/styles.css'), { level: 9 }).length;
  return sizes;
}

if (process.argv[1] === resolve('scripts/size.js')) console.table(await measureSizes());
