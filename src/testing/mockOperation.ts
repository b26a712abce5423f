// MSW 3 moved `graphql` to an entry point that MSW 2 lacks, and that needs the `graphql` package.
import * as msw from 'msw';

interface Document {
  kind: string;
  definitions: readonly object[];
}

/** A generated document that is a string at heart, as GraphQL Code Generator's can be. */
interface DocumentString {
  charAt(index: number): string;
}

type MswOperation = typeof msw extends {
  graphql: { query(operation: infer Taken, ...rest: never): unknown };
}
  ? Taken
  : never;

export type Operation = string | RegExp | Document | DocumentString | MswOperation;

/** A `GraphQLHandler` with MSW 2, and an `HttpHandler` with MSW 3. */
export type OperationHandler = typeof msw extends {
  GraphQLHandler: abstract new (...args: never) => infer Handler;
}
  ? Handler
  : msw.HttpHandler;

type Resolver = (info: { request: Request }) => Promise<never>;

/** A handler for one GraphQL query, at any URL. */
export function mockOperation(operation: Operation, resolve: Resolver): msw.RequestHandler {
  // Bundlers refuse a plain read of an export that is not there.
  const graphql = Reflect.get(msw, 'graphql') as
    { query(operation: Operation, resolve: Resolver): msw.RequestHandler } | undefined;
  if (graphql) return graphql.query(operation, resolve);

  const wanted = nameOf(operation);
  if (!wanted) {
    throw new Error(
      'async-state-views: `operation` takes the name of a query, or a document with a named query.',
    );
  }
  return msw.http.all(async ({ request }) => {
    const name = await queryAskedBy(request);
    if (name === undefined) return false;
    return typeof wanted === 'string' ? name === wanted : name.search(wanted) >= 0;
  }, resolve);
}

export function nameOf(operation: Operation): string | RegExp | undefined {
  if (typeof operation === 'string' || operation instanceof RegExp) return operation;
  if (!('definitions' in operation)) return queriesIn(String(operation))[0];

  const definitions = operation.definitions as { operation?: string; name?: { value: string } }[];
  return definitions.find((definition) => definition.operation === 'query')?.name?.value;
}

async function queryAskedBy(request: Request): Promise<string | undefined> {
  const { query, operationName } = await fieldsOf(request);
  const names = typeof query === 'string' ? queriesIn(query) : [];
  return operationName ? names.find((name) => name === operationName) : names[0];
}

async function fieldsOf(request: Request): Promise<{ query?: unknown; operationName?: unknown }> {
  if (request.method === 'GET') return Object.fromEntries(new URL(request.url).searchParams);
  const body: unknown = await request
    .clone()
    .json()
    .catch(() => undefined);
  return body ?? {};
}

function queriesIn(source: string): string[] {
  const stringsAndComments = /"""[^]*?"""|"(?:\\.|[^"\\])*"|#.*/g;
  const namedQuery = /(?:^|})[\s,]*query\s+(\w+)\s*[({@]/g;
  const matches = source.replace(stringsAndComments, '').matchAll(namedQuery);
  return Array.from(matches, ([, name]) => name!);
}
