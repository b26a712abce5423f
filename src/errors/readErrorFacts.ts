import { cleanText, looksLikeCode, statusIn } from './errorText.js';
import { isPlainObject } from '../sources/isEmptyData.js';

/** What an error, and the errors and responses inside it, say about themselves. */
export interface ErrorFacts {
  status?: number;
  /** Names and codes, such as `TimeoutError` or `FETCH_ERROR`. */
  labels: string[];
  /** Texts that may have been written for people, the most telling first. */
  sentences: string[];
  machineTexts: string[];
  /** Whether the status, if any, belongs to a cause that the app wrapped in words of its own. */
  isWrapped?: boolean;
}

type Fields = Record<PropertyKey, unknown>;

const maxValuesRead = 100;

/** Where axios, ky, RTK Query, Apollo, urql and routers keep the response and its body. */
const bodyKeys = ['response', 'networkError', 'data', 'result', 'bodyText', 'extensions'];
const innerErrorKeys = ['graphQLErrors', 'errors', 'error'];

/** Errors that the engine or a client library raised, whose message is no sentence for people. */
const machineName =
  /^(Type|Reference|Syntax|Range|URI|Abort|Aggregate|ChunkLoad|Axios|HTTP|Apollo|Combined|Server|ServerParse|Zod)Error$|GraphQLErrors/;

export function readErrorFacts(error: unknown): ErrorFacts {
  const facts: ErrorFacts = { labels: [], sentences: [], machineTexts: [] };
  let valuesRead = 0;
  let statusText: unknown;
  let statusInText: number | undefined;

  function addText(text: unknown, isMachine: boolean): void {
    const cleaned = typeof text === 'string' && cleanText(text);
    if (!cleaned) return;
    const status = statusIn(cleaned);
    statusInText ??= status;
    // urql has only the status text to put in its network error.
    const isForPeople = !(isMachine || status || looksLikeCode(cleaned) || cleaned === statusText);
    (isForPeople ? facts.sentences : facts.machineTexts).push(cleaned);
  }

  function visit(value: unknown, isMachine: boolean): void {
    // The limit ends cycles and huge lists alike.
    if (value == null || valuesRead++ > maxValuesRead) return;
    try {
      if (typeof value === 'string') addText(value, isMachine);
      else if (Array.isArray(value)) value.slice(0, 5).forEach((item) => visit(item, isMachine));
      else if (typeof value === 'object') visitObject(value as Fields, isMachine);
    } catch {
      // A throwing getter or a revoked proxy costs only the facts behind it.
    }
  }

  function visitObject(value: Fields, isMachine: boolean): void {
    const { name, code, status } = value;
    statusText ??= value.statusText;
    facts.status ??= [status, value.statusCode, value.originalStatus].find(isErrorStatus);
    facts.labels.push(...[name, code, status].filter((label) => typeof label === 'string'));

    // A response body says it best itself; an error object leaves that to the body it carries.
    const isBody = isPlainObject(value);
    if (isBody) addOwnTexts(value, isMachine);
    for (const key of bodyKeys) {
      const body = parseJson(value[key]);
      // A body that is only text could be any proxy's page, unless the app's own router threw it.
      const isRawText = typeof body === 'string' && !('internal' in value);
      visit(body, isMachine || isRawText);
    }
    if (!isBody) addOwnTexts(value, isMachine || value[Symbol.toStringTag] === 'DOMException');

    // A string in `error` is a code such as "invalid_grant".
    for (const key of innerErrorKeys)
      visit(value[key], isMachine || typeof value[key] === 'string');
    if (value.cause) facts.isWrapped ??= !facts.status;
    visit(value.cause, true);
  }

  function addOwnTexts({ name, detail, message, title }: Fields, isMachine: boolean): void {
    addText(detail, isMachine);
    addText(message, isMachine || (typeof name === 'string' && machineName.test(name)));
    addText(title, isMachine);
  }

  visit(error, false);
  facts.status ??= statusInText;
  return facts;
}

function isErrorStatus(status: unknown): status is number {
  return typeof status === 'number' && status >= 400 && status < 600;
}

function parseJson(body: unknown): unknown {
  try {
    return typeof body === 'string' ? JSON.parse(body) : body;
  } catch {
    return body;
  }
}
