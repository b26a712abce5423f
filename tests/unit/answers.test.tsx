// Which answers are data, which are empty, and which are failures.
import { screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { HttpResponse } from 'msw';
import { describe, expect, test } from 'vitest';
import { startBackend } from '../support/backend';
import { librariesThat, restLibraries } from '../support/libraries';
import { mount, mountItems } from '../support/mount';
import { expectBusy, expectShown, retryButton, shown, view } from '../support/screen';

const backend = startBackend();

describe.each(restLibraries)('$name', (library) => {
  test.each([0, false, ''])('%j is data', async (value) => {
    mountItems(library, { children: (data) => <output>{JSON.stringify(data)}</output> });
    await backend.succeed(value);
    await expectShown(JSON.stringify(value));
  });

  test('a 204 is empty', async () => {
    mountItems(library);
    (await backend.next()).respond(new HttpResponse(null, { status: 204 }));
    await expectShown('empty');
  });
});

describe.each(librariesThat('graphql'))('$name, GraphQL', (library) => {
  const errors = [{ message: 'The viewer could not be read.' }];
  async function answer(body, document = 'query Both { viewer items }') {
    mount(library, (client) => client.useDocument(document));
    (await backend.next()).respond(HttpResponse.json(body));
  }

  test('a null field beside one with rows is data', async () => {
    await answer({ data: { viewer: null, items: ['ant'] } });
    await expectShown('ant');
  });

  test.each([null, { viewer: null, items: null }])(
    'a refresh that gives %j and errors keeps the content, also while it is retried',
    async (data) => {
      const { call } = mount(library, (client) =>
        client.useDocument('query Both { viewer items }'),
      );
      const good = () => HttpResponse.json({ data: { viewer: 'me', items: ['ant'] } });
      (await backend.next()).respond(good());
      const content = await screen.findByText('ant');

      call('refresh');
      (await backend.next()).respond(HttpResponse.json({ data, errors }));
      await expectShown('notice + ant');
      await userEvent.click(retryButton());
      const retry = await backend.next();
      await expectBusy(true);
      expect(shown()).toBe('notice + ant');
      retry.respond(good());
      await expectShown('ant');
      expect(screen.getByText('ant')).toBe(content);
    },
  );

  test('null fields and empty connections are empty', async () => {
    const items = { __typename: 'Connection', nodes: [] };
    await answer({ data: { viewer: null, items } }, 'query Linked { viewer items { nodes } }');
    await expectShown('empty');
  });

  test.each([
    ['name nodes edges', { name: 'Build', nodes: ['a'], edges: [] }],
    ['id nodes', { id: 1, nodes: [] }],
    ['totalCount nodes', { totalCount: 42, nodes: [] }],
    ['pageInfo nodes', { pageInfo: { hasNextPage: true }, nodes: [] }],
  ])('a field with { %s } that has something to show is data', async (fields, thing) => {
    mount(library, (client) => client.useDocument(`query Thing { thing { ${fields} } }`), {
      children: <output>content</output>,
    });
    const data = { thing: { __typename: 'Thing', ...thing } };
    (await backend.next()).respond(HttpResponse.json({ data }));
    await expectShown('content');
  });

  test('data with errors shows both, and retry goes to the network', async () => {
    await answer({ data: { viewer: null, items: ['ant'] }, errors });
    await expectShown('notice + ant');
    expect(view('notice')).toHaveAttribute('data-reason', 'partial');

    await userEvent.click(retryButton());
    (await backend.next()).respond(HttpResponse.json({ data: { viewer: 'me', items: ['ant'] } }));
    await expectShown('ant');
  });

  test.each([null, { viewer: null, items: null }])(
    '%j beside errors is a failure, not Empty',
    async (data) => {
      await answer({ data, errors });
      await expectShown('error');
      expect(view('error')).toHaveTextContent(errors[0].message);
    },
  );
});
