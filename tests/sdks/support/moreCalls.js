// The same as calls.js, for SDKs that have no rule of their own.
import { BlobServiceClient } from '@azure/storage-blob';
import { createDirectus, readItems, rest } from '@directus/sdk';
import { OktaAuth } from '@okta/okta-auth-js';
import { createClient as createSanity } from '@sanity/client';
import { createAuthClient } from 'better-auth/client';
import { createClient as createContentful } from 'contentful';
import { Meilisearch } from 'meilisearch';
import { ErrorResponse } from 'oidc-client-ts';
import OpenAI from 'openai';
import Typesense from 'typesense';
import { built, ran } from './examples.js';
import { answer, host, origin, port } from './mock.js';

export const id = '0a1b2c3d-0000-4000-8000-0a1b2c3d4e5f';
const account = { email: 'ada@example.com', password: 'dummy' };

const signIn = () => createAuthClient({ baseURL: origin }).signIn.email(account);
export const betterAuth = (status, code, message, kind, words) =>
  ran(code, answer(status, { code, message }), signIn, kind, words?.(message));

export const okta = (status, errorCode, errorSummary, kind, words) =>
  ran(
    errorSummary,
    answer(status, {
      errorCode,
      errorSummary,
      errorLink: errorCode,
      errorId: 'oae1',
      errorCauses: [],
    }),
    () =>
      new OktaAuth({ issuer: origin, clientId: 'dummy', pkce: false }).signInWithCredentials({
        username: 'ada',
        password: 'dummy',
      }),
    kind,
    words?.(errorSummary),
  );

export const oidc = (error, description, kind, words) =>
  built(
    error,
    () => new ErrorResponse({ error, error_description: description }),
    kind,
    words?.(description),
  );

export const blob = () =>
  new BlobServiceClient(`${origin}/shop`, undefined, { retryOptions: { maxTries: 1 } })
    .getContainerClient('invoices')
    .getBlobClient('a.pdf')
    .delete();
export const azure = (status, code, message, kind) =>
  ran(
    code,
    answer(
      status,
      `<?xml version="1.0"?><Error><Code>${code}</Code><Message>${message}\nRequestId:${id}\nTime:2026-01-01T00:00:00Z</Message></Error>`,
      { 'content-type': 'application/xml', 'x-ms-error-code': code },
    ),
    blob,
    kind,
  );

export const meili = () =>
  new Meilisearch({ host: origin, apiKey: 'dummy' }).index('orders').search('a');
export const typesense = () =>
  new Typesense.Client({
    nodes: [{ host, port, protocol: 'http' }],
    apiKey: 'dummy',
    numRetries: 0,
    retryIntervalSeconds: 0.01,
    logLevel: 'silent',
  })
    .collections('orders')
    .retrieve();
export const contentful = () =>
  createContentful({
    space: 'shop',
    accessToken: 'dummy',
    host: `${host}:${port}`,
    insecure: true,
    retryOnError: false,
    proxy: false,
  }).getEntries();
export const sanity = () =>
  createSanity({
    projectId: 'shop',
    dataset: 'live',
    apiVersion: '2025-01-01',
    apiHost: origin,
    useProjectHostname: false,
    useCdn: false,
    maxRetries: 0,
  }).fetch('*');
export const directus = () => createDirectus(origin).with(rest()).request(readItems('orders'));
export const refusal = (status, code, message) =>
  answer(status, { errors: [{ message, extensions: { code } }] });
export const openAi = (options) => () =>
  new OpenAI({ baseURL: origin, apiKey: 'dummy', maxRetries: 0, ...options }).models.list();
export const failure = (status, code, type, message) =>
  answer(status, { error: { code, type, message, param: null } });
