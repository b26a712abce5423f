import { graphqlOperations } from './graphqlOperations.js';

/** A request, as far as it is needed to name it. */
export interface Call {
  method: string;
  url: URL;
  body?: string;
}

/** Something that a page reads. It holds nothing of a request's query, headers or body. */
export interface Endpoint {
  /** Stable, and safe as a global in Storybook's address. */
  slug: string;
  /** For people: `GET /api/orders/:id`, or `query Orders`. */
  label: string;
  isGraphQL: boolean;
}

const asset =
  /\.([cm]?[jt]sx?|css|map|wasm|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|mp[34]|webm|glb|gltf|riv|lottie|pbf|webmanifest)$|\/(assets|static|locales?|i18n|translations)\/.*\.json$/i;
const ofTheTools =
  /^\/(@(vite|fs|id)\/|__(vite|webpack|next|open-)|_next\/|node_modules\/|storybook-server|virtual:)|\/sb-(addons|common-assets|manager|preview)\/|\.hot-update\./;
const storybookFile = /^(index|stories|project)\.json$|^(iframe|index)\.html$/;

/** A number, a UUID, a date or a token. Rows that each ask for their own are one endpoint. */
const identifier =
  /^[\d.:TZ-]*\d[\d.:TZ-]*(\.json)?$|^(?=(.*\d){3}).{16,}$|^(?=(.*[A-Z]){6})[\w-]{20,}$|@|%40/;

/**
 * The endpoint that a call reads, or nothing for a write, an asset or a request of the tools.
 * `reads` lists the paths of POSTs that only read.
 */
export function endpointOf(
  { method, url, body }: Call,
  page: URL,
  reads: readonly string[] = [],
): Endpoint | undefined {
  if (!/^https?:$/.test(url.protocol) || (method !== 'GET' && method !== 'POST')) return;
  if (asset.test(url.pathname) || isForTheTools(url, page)) return;

  const operations = graphqlOperations(method, url, body);
  const path = url.pathname
    .replace(/;[^/]*/g, '')
    .split('/')
    .map((segment) => (identifier.test(segment) ? ':id' : segment))
    .join('/');
  const isOptedIn = reads.some((read) => read === url.pathname || read === path);

  if (operations.length > 0) {
    if (!operations.every(({ isQuery }) => isQuery) && !(isOptedIn && isPersisted(body))) return;
    return named(`query ${operations.map(({ name }) => name).join(', ')}`, true);
  }
  if (method === 'POST' && !isOptedIn) return;
  // Without its port, which may be another in each run.
  return named(`${method} ${url.origin === page.origin ? '' : url.hostname}${path}`, false);
}

function isPersisted(body = ''): boolean {
  return !/"query"\s*:/.test(body);
}

function isForTheTools(url: URL, page: URL): boolean {
  const folder = new URL('.', page).pathname;
  return (
    url.origin === page.origin &&
    (ofTheTools.test(url.pathname) ||
      (url.pathname.startsWith(folder) && storybookFile.test(url.pathname.slice(folder.length))))
  );
}

const longestSlug = 60;

function named(label: string, isGraphQL: boolean): Endpoint {
  const words = (label.toLowerCase().match(/[a-z\d]+/g) ?? []).join('-');
  // `/a-b` and `/a/b` have the same words, so only the plainest labels go without a checksum.
  const isPlain = /^(query [A-Za-z\d]+|[A-Z]+ (\/:?[a-z\d]+)+)$/.test(label);
  const slug =
    isPlain && words.length <= longestSlug
      ? words
      : `${words.slice(0, longestSlug)}-${checksum(label)}`;
  return { slug, label, isGraphQL };
}

function checksum(text: string): string {
  let sum = 0;
  for (const character of text) sum = (sum * 31 + character.codePointAt(0)!) % 36 ** 4;
  return sum.toString(36).padStart(4, '0');
}
