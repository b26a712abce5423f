// react-firebase-hooks over the real SDK: Firestore from its own cache, and auth against MSW.
import { act, render } from '@testing-library/react';
import { AsyncView } from 'async-state-views';
import { createRequire } from 'node:module';
import { useEffect } from 'react';
import { expect, test } from 'vitest';
import { origin, startBackend } from '../../support/backend';
import { expectShown, shown } from '../../support/screen';

// The hooks load the SDK as CommonJS, and refuse the objects of its other build.
const require = createRequire(import.meta.url);
const { initializeApp } = require('firebase/app');
// Auth keeps the `fetch` that it finds as it loads, which is before MSW has put its own in place.
const { fetch } = globalThis;
globalThis.fetch = (...request) => globalThis.fetch(...request);
const { connectAuthEmulator, getAuth } = require('firebase/auth');
globalThis.fetch = fetch;
const firestore = require('firebase/firestore');
const { useAuthState, useSignInWithEmailAndPassword } = require('react-firebase-hooks/auth');
const hooks = require('react-firebase-hooks/firestore');

const backend = startBackend();
const app = initializeApp({ apiKey: 'dummy', projectId: 'demo-shop' });
const auth = getAuth(app);
const database = firestore.getFirestore(app);
connectAuthEmulator(auth, origin, { disableWarnings: true });
firestore.connectFirestoreEmulator(database, '127.0.0.1', 9);
await firestore.disableNetwork(database);

const asJson = (data) => <output>{JSON.stringify(data)}</output>;
/** With no network a write reaches the cache, and its promise never ends. */
const write = (path, fields) => void firestore.setDoc(firestore.doc(database, path), fields);

function mount(useResult) {
  const Page = ({ id }) => (
    <AsyncView query={useResult(id)} resetKeys={[id]}>
      {asJson}
    </AsyncView>
  );
  const { rerender } = render(<Page id="a" />);
  return (id) => rerender(<Page id={id} />);
}

test('a collection is the loader, Empty, and then its rows', async () => {
  mount(() => hooks.useCollectionData(firestore.collection(database, 'animals')));
  expect(shown()).toBe('loader');
  await expectShown('empty');
  write('animals/a', { name: 'ant' });
  await expectShown('[{"name":"ant"}]');
});

test('a document that does not exist is Empty, and not a blank', async () => {
  write('users/a', { name: 'Ada' });
  const goTo = mount((id) => hooks.useDocumentData(firestore.doc(database, 'users', id)));
  await expectShown('{"name":"Ada"}');
  goTo('nobody');
  expect(shown()).toBe('loader');
  await expectShown('empty');
});

test('a read that fails shows the panel', async () => {
  mount(() => hooks.useDocumentDataOnce(firestore.doc(database, 'orders/7')));
  await expectShown('error');
});

test('being signed out is Empty, unless the view is `nullable`', async () => {
  mount(() => useAuthState(auth));
  await expectShown('empty');
});

test('a sign-in is a mutation', async () => {
  const latest = {};
  function Form() {
    const signIn = useSignInWithEmailAndPassword(auth);
    useEffect(() => void (latest.signIn = signIn[0]));
    return <AsyncView mutations={{ signIn }} />;
  }
  render(<Form />);
  expect(shown()).toBe('nothing');
  act(() => void latest.signIn('ada@example.com', 'dummy'));
  await expectShown('fetching');
  const body = { error: { message: 'INVALID_LOGIN_CREDENTIALS' } };
  (await backend.next()).respond(Response.json(body, { status: 400 }));
  await expectShown('notice');
});
