import { initializeApp } from 'firebase/app';
import { connectAuthEmulator, getAuth, signInWithEmailAndPassword } from 'firebase/auth';
import * as firestore from 'firebase/firestore/lite';
import { connectFunctionsEmulator, getFunctions, httpsCallable } from 'firebase/functions';
import { connectStorageEmulator, getDownloadURL, getStorage, ref } from 'firebase/storage';
import { maySay, ran, says } from '../support/examples.js';
import { answer, drop, host, origin, port } from '../support/mock.js';

const app = initializeApp({ apiKey: 'dummy', projectId: 'demo-shop', storageBucket: 'demo-shop' });
const auth = getAuth(app);
const database = firestore.getFirestore(app);
const functions = getFunctions(app);
const storage = getStorage(app);
connectAuthEmulator(auth, origin, { disableWarnings: true });
firestore.connectFirestoreEmulator(database, host, port);
firestore.setLogLevel('silent');
connectFunctionsEmulator(functions, host, port);
connectStorageEmulator(storage, host, port);
storage.maxOperationRetryTime = 1;

const signIn = () => signInWithEmailAndPassword(auth, 'ada@example.com', 'dummy');
const read = () => firestore.getDoc(firestore.doc(database, 'orders/7'));
const call = () => httpsCallable(functions, 'buy')();
const download = () => getDownloadURL(ref(storage, 'users/ada/avatar.png'));

const identity = (message) => answer(400, { error: { code: 400, message } });
const google = (code, status, message) => answer(code, { error: { code, status, message } });
const denied = 'Missing or insufficient permissions.';

export const examples = {
  'Firebase auth': [
    ran('wrong password', identity('INVALID_LOGIN_CREDENTIALS'), signIn, 'unknown'),
    ran('too many', identity('TOO_MANY_ATTEMPTS_TRY_LATER'), signIn, 'rate-limited'),
    ran('expired', identity('TOKEN_EXPIRED'), signIn, 'unauthenticated'),
    ran('old sign-in', identity('CREDENTIAL_TOO_OLD_LOGIN_AGAIN'), signIn, 'unauthenticated'),
    ran('disabled', identity('USER_DISABLED'), signIn, 'forbidden'),
    ran('no such user', identity('EMAIL_NOT_FOUND'), signIn, 'unknown'),
    ran(
      'weak',
      identity('WEAK_PASSWORD : Password should be at least 6 characters'),
      signIn,
      'unknown',
      says('Password should be at least 6 characters'),
    ),
    ran('dropped', drop, signIn, 'network'),
  ],
  Firestore: [
    ran('rules', google(403, 'PERMISSION_DENIED', denied), read, 'forbidden', maySay(denied)),
    ran(
      'no index',
      google(
        400,
        'FAILED_PRECONDITION',
        'The query requires an index. You can create it here: https://console.example.com/indexes?create=Ck9w',
      ),
      read,
      'unknown',
    ),
    ran(
      'no document',
      google(
        404,
        'NOT_FOUND',
        'No document to update: projects/demo-shop/databases/(default)/documents/orders/7',
      ),
      read,
      'not-found',
    ),
    ran(
      'quota',
      google(429, 'RESOURCE_EXHAUSTED', 'Quota exceeded.'),
      read,
      'rate-limited',
      maySay('Quota exceeded.'),
    ),
    ran('dropped', drop, read, 'network'),
  ],
  'Firebase functions': [
    ran(
      'refused',
      google(400, 'FAILED_PRECONDITION', 'The shop is closed.'),
      call,
      'unknown',
      says('The shop is closed.'),
    ),
    ran('crashed', google(500, 'INTERNAL', 'INTERNAL'), call, 'server'),
  ],
  'Firebase storage': [
    ran('no object', answer(404, {}), download, 'not-found'),
    ran('rules', answer(403, {}), download, 'forbidden'),
    ran('signed out', answer(401, {}), download, 'unauthenticated'),
    ran('quota', answer(402, {}), download, 'rate-limited'),
    ran('dropped', drop, download, 'timeout'),
  ],
};
