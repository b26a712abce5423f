// What an app pays for an import: bundled from `dist`, minified and gzipped, with React left out.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/** `leftOut` matches modules to leave out too, to learn what they add. */
export async function bundleImport(names, { from = 'index.js', leftOut = /^$/ } = {}) {
  const entry = resolve('virtual-entry.js');
  const source = `export { ${names} } from ${JSON.stringify(resolve('dist/esm', from))};`;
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
const sizeOf = async (names, options) => gzipped((await bundleImport(names, options)).code);

export const headless = { from: 'headless/index.js' };
export const ownViews = 'createAsyncView, tanstackAdapter';

export async function measureSizes() {
  return {
    AsyncView: await sizeOf('AsyncView'),
    [ownViews]: await sizeOf(ownViews, headless),
    useAsyncState: await sizeOf('useAsyncState'),
    Loader: await sizeOf('Loader'),
    'styles.css': gzipped(readFileSync('dist/styles.css')),
  };
}

const additions = [
  'useErrorView',
  'describeError',
  'LoadMore',
  'AsyncGroup',
  'createAsyncBoundary',
  'swrAdapter',
  'apolloAdapter',
  'rtkQueryAdapter',
  'urqlAdapter',
  'hookAdapter',
];

const parts = {
  announcements: /Announcer\.js|describeViews/,
  focus: /focus\//,
  'delay and fade': /timing\/(Delayed|LoaderClock)/,
  resetKeys: /[rR]esetKeys/,
};

if (process.argv[1] === resolve('scripts/size.js')) {
  const sizes = await measureSizes();
  for (const name of additions) {
    sizes[`headless: ${name} adds`] =
      (await sizeOf(`${ownViews}, ${name}`, headless)) - sizes[ownViews];
  }
  for (const [part, leftOut] of Object.entries(parts)) {
    sizes[`headless: ${part}`] =
      sizes[ownViews] - (await sizeOf(ownViews, { ...headless, leftOut }));
  }
  console.table(sizes);
}
