// Whatever a user puts in variables, data or an error, reading the result must not throw.
import * as apollo4 from '@apollo/client';
import * as apollo4React from '@apollo/client/react';
import { cleanup, render } from '@testing-library/react';
import * as apollo3 from 'apollo-client-3';
import { AsyncView } from 'async-state-views';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startBackend } from '../support/backend';
import { libraries } from '../support/libraries';
import { mount, mountItems } from '../support/mount';
import { expectShown, shown } from '../support/screen';

const backend = startBackend();

test.each([
  ['Apollo Client 4', apollo4, apollo4React],
  ['Apollo Client 3', apollo3, apollo3],
])('%s: a failed request with a BigInt variable shows the panel', async (_name, core, hooks) => {
  const query = core.gql('query Item($id: BigInt) { item(id: $id) }');
  const client = new core.ApolloClient({
    cache: new core.InMemoryCache(),
    link: new core.ApolloLink(
      () => new core.Observable((observer) => observer.error(new Error('Sold out.'))),
    ),
    queryDeduplication: false,
    devtools: { enabled: false },
  });
  mount({ create: () => ({}) }, () =>
    hooks.useQuery(query, { client, variables: { id: 1n }, fetchPolicy: 'no-cache' }),
  );
  await expectShown('error');
});

const cycle = () => {
  const value = {};
  return Object.assign(value, { self: value, list: [value, value] });
};
const refuse = () => {
  throw new Error('refused');
};
const oddValue = fc.oneof(
  fc.anything({ withBigInt: true, withMap: true, withNullPrototype: true, withDate: true }),
  fc.constant(0).map(cycle),
  fc.constantFrom(Symbol('x'), refuse, { toJSON: refuse }, { pages: 1, pageParams: [] }),
);

test.each(libraries)(
  '$name: no data, error or variables make its adapter throw',
  async (library) => {
    const { latest } = mountItems(library);
    await backend.succeed(['ant']);
    await expectShown('ant');
    const real = latest.result;
    const withFields = (fields) =>
      Array.isArray(real) ? [{ ...real[0], ...fields }, real[1]] : { ...real, ...fields };
    cleanup();

    const fields = fc.record(
      { data: oddValue, error: oddValue, variables: oddValue },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(fields, fields, (first, second) => {
        const app = (odd) => (
          <AsyncView query={withFields(odd)} idle={<output>idle</output>}>
            <output>content</output>
          </AsyncView>
        );
        render(app(first)).rerender(app(second));
        expect(shown()).not.toBe('nothing');
        cleanup();
      }),
      { numRuns: 60 },
    );
  },
);
