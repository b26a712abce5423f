// What an app pays for an import: bundled from `dist`, minified and gzipped, with React left out.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/** `leftOut` matches modules to leave out too, to learn what they add. */
export async function bundleImport(names, leftOut = /^$/) {
  const entry = resolve('virtual-entry.js');
  const source = `export { ${names} } from ${JSON.stringify(resolve('dist/esm/index.js'))};`;
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    // A test runner sets its own, which would keep the messages for development in.
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? source : null),
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input: entry,
        external: [/^react($|\/)/, leftOut],
        preserveEntrySignatures: 'strict',
      },
    },
  });
  return output[0];
}

const gzipped = (content) => gzipSync(content, { level: 9 }).length;
const sizeOf = async (names, leftOut) => gzipped((await bundleImport(names, leftOut)).code);

export async function measureSizes() {
  return {
    AsyncView: await sizeOf('AsyncView'),
    useAsyncState: await sizeOf('useAsyncState'),
    Loader: await sizeOf('Loader'),
    'styles.css': gzipped(readFileSync('dist/styles.css')),
  };
}

const parts = {
  adapters: /\/adapt\.js/,
  'error descriptions': /describeError/,
  'English messages': /messages/,
  'views and icons': /\/(Empty|ErrorPanel|Fetching|Loader|Notice)\.js/,
  'announcements and focus': /announceChange|describeViews|bookmarkFocus/,
};

if (process.argv[1] === resolve('scripts/size.js')) {
  const sizes = await measureSizes();
  for (const [part, modules] of Object.entries(parts)) {
    sizes[`AsyncView: ${part}`] = sizes.AsyncView - (await sizeOf('AsyncView', modules));
  }
  sizes['useAsyncState: adapters'] =
    sizes.useAsyncState - (await sizeOf('useAsyncState', parts.adapters));
  console.table(sizes);
}
