// Calls of each SDK, pointed at the mock, and the bodies that its service answers with.
import * as auth0 from '@auth0/auth0-spa-js';
import { DynamoDBClient, PutItemCommand } from '@aws-sdk/client-dynamodb';
import { PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { ClerkAPIResponseError } from '@clerk/shared/error';
import { Octokit } from '@octokit/core';
import { createClient } from '@supabase/supabase-js';
import { algoliasearch } from 'algoliasearch';
import { Account, Client } from 'appwrite';
import { Amplify } from 'aws-amplify';
import { generateClient } from 'aws-amplify/api';
import { confirmResetPassword, signIn } from 'aws-amplify/auth';
import { ConvexHttpClient } from 'convex/browser';
import { initializeApp } from 'firebase/app';
import { connectAuthEmulator, createUserWithEmailAndPassword, getAuth } from 'firebase/auth';
import * as firestore from 'firebase/firestore/lite';
import { connectFunctionsEmulator, getFunctions, httpsCallable } from 'firebase/functions';
import PocketBase from 'pocketbase';
import { built, ran, says, written } from './examples.js';
import { answer, host, origin, port } from './mock.js';

const aws = {
  endpoint: origin,
  region: 'eu-west-1',
  credentials: { accessKeyId: 'dummy', secretAccessKey: 'dummy' },
  defaultsMode: 'standard',
  maxAttempts: 1,
};
const object = { Bucket: 'invoices', Key: 'a.pdf' };
export const s3 = (Command, options) => () =>
  new S3Client({ ...aws, forcePathStyle: true }).send(new Command(object), options);
export const put = s3(PutObjectCommand);
export const dynamo = () =>
  new DynamoDBClient(aws).send(new PutItemCommand({ TableName: 'Orders', Item: {} }));
export const xml = (status, code, message) =>
  answer(status, `<Error><Code>${code}</Code><Message>${message}</Message></Error>`);
export const json = (type, message) =>
  answer(400, { __type: type, message }, { 'x-amzn-errortype': type });

Amplify.configure({
  Auth: { Cognito: { userPoolId: 'eu-west-1_a', userPoolClientId: 'a', userPoolEndpoint: origin } },
  API: { GraphQL: { endpoint: origin, defaultAuthMode: 'apiKey', apiKey: 'dummy' } },
});
export const account = { username: 'ada', email: 'ada@example.com', password: 'dummy' };
export const logIn = () => signIn({ ...account, options: { authFlowType: 'USER_PASSWORD_AUTH' } });
export const reset = () =>
  confirmResetPassword({ username: 'ada', confirmationCode: '1', newPassword: 'dummy' });
export const appSync = () => generateClient().graphql({ query: 'query { orders }' });
export const cognito = (type, call, message) =>
  ran(type, json(type, message), call, 'unknown', says(message));

export const supabase = createClient(origin, 'dummy', {
  auth: { persistSession: false, autoRefreshToken: false },
});
export const goTrue = (status, code, call, kind, msg, words) =>
  ran(code, answer(status, { code: status, error_code: code, msg }), call, kind, words?.(msg));
export const register = () => supabase.auth.signUp(account);
export const upload = () => supabase.storage.from('avatars').upload('a.png', 'a');
export const storage = (statusCode, error, message) => answer(400, { statusCode, error, message });

const app = initializeApp({ apiKey: 'dummy', projectId: 'demo-shop' });
connectAuthEmulator(getAuth(app), origin, { disableWarnings: true });
firestore.connectFirestoreEmulator(firestore.getFirestore(app), host, port);
firestore.setLogLevel('silent');
connectFunctionsEmulator(getFunctions(app), host, port);
export const create = () => createUserWithEmailAndPassword(getAuth(app), account.email, 'dummy');
export const write = (fields) => () =>
  firestore.setDoc(firestore.doc(firestore.getFirestore(app), 'orders/7'), fields);
export const callable = (options) => () => httpsCallable(getFunctions(app), 'buy', options)();
export const identity = (message) => answer(400, { error: { code: 400, message } });
export const google = (code, status, message) => answer(code, { error: { code, status, message } });

export const oauth = (error, description, kind, words) =>
  built(
    error,
    () => auth0.GenericError.fromPayload({ error, error_description: description }),
    kind,
    words?.(description),
  );
export const id = '0a1b2c3d-0000-4000-8000-0a1b2c3d4e5f';
export const clerk = (status, code, message, long_message, kind, words) =>
  built(
    code,
    () =>
      new ClerkAPIResponseError(long_message, { status, data: [{ code, message, long_message }] }),
    kind,
    words?.(long_message),
  );

export const convex = () => new ConvexHttpClient(origin, { logger: false }).mutation('orders:add');
export const thrown = (errorMessage, errorData) =>
  answer(560, { status: 'error', errorMessage, errorData });
export const request = '[Request ID: 9a8b7c6d5e4f3a2b] Server Error';
export const appwrite = (code, type, message, kind, words) =>
  ran(
    type,
    answer(code, { message, code, type }),
    () => new Account(new Client().setEndpoint(origin).setProject('shop')).get(),
    kind,
    words?.(message),
  );
export const pocketBase = (name, status, message, kind, words) =>
  ran(
    name,
    answer(status, { status, message, data: {} }),
    () => new PocketBase(origin).collection('users').authWithPassword('ada', 'dummy'),
    kind,
    words?.(message),
  );
export const algolia = () =>
  algoliasearch('shop', 'dummy', {
    hosts: [{ url: host, port, protocol: 'http', accept: 'readWrite' }],
  }).searchSingleIndex({ indexName: 'orders' });
export const octokit = () =>
  new Octokit({ baseUrl: origin }).request('PUT /repos/ada/shop/pulls/1/merge');
export const stripe = (type, code, message, kind, words) =>
  written(code, { type, code, message }, kind, words?.(message));
