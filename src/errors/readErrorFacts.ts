import { isPlainObject } from '../sources/isEmptyData.js';
import { cleanText, isMachineText, splitText } from './errorText.js';

/** What an error, and the errors and responses inside it, say about themselves. */
export interface ErrorFacts {
  /** Statuses, names and codes, such as `404` or `TimeoutError`, from the outside in. */
  labels: unknown[];
  /** What its texts suggest, for an error that has no labels with a meaning. */
  hints: unknown[];
  /** Texts that may have been written for people, the most telling first. */
  sentences: string[];
  machineTexts: string[];
  retryAfter?: unknown;
  /** Whether the status, if any, belongs to a cause that the app wrapped in words of its own. */
  isWrapped?: boolean;
}

type Fields = Record<PropertyKey, unknown>;

/** Where clients and bodies keep a status or a code. */
const labelKeys = ['status', 'statusCode', 'originalStatus', 'httpStatus', 'code', 'name'];

/** Where clients keep the response and its body. */
const bodyKeys = [
  'response',
  'networkError',
  'data',
  'result',
  'bodyText',
  'info',
  'body',
  'extensions',
];

/** Where a body keeps its sentence, the most specific first. */
const sentenceKeys = [
  'detail',
  'defaultMessage',
  'msg',
  'message',
  'Message',
  'errorMessage',
  'error_description',
  'description',
  'error',
  'reason',
  'title',
];

/** Errors that the engine or a client library raised, whose message is no sentence for people. */
const machineName =
  /^(Type|Reference|Syntax|Range|URI|Abort|Aggregate|Axios|HTTP|Fetch|Apollo|Combined|Server\w*|Zod)Error$|GraphQLErrors/;

/** The codes of Postgres and PostgREST, less the one for an exception that the app raised. */
const databaseCode = /^(PGRST\d+|\d\d[\dA-Z]{3})$/;

const maxValuesRead = 100;
const maxItems = 5;
const maxJsonLength = 100_000;

export function readErrorFacts(error: unknown): ErrorFacts {
  const facts: ErrorFacts = { labels: [], hints: [], sentences: [], machineTexts: [] };
  let valuesRead = 0;

  function visit(value: unknown, isMachine: boolean, field?: string): void {
    // The limit ends cycles and huge lists alike.
    if (value == null || valuesRead++ > maxValuesRead) return;
    try {
      const parsed = parseJson(value);
      if (typeof parsed === 'string') visitText(parsed, isMachine, field);
      else if (Array.isArray(parsed))
        parsed.slice(0, maxItems).forEach((item) => visit(item, isMachine, field));
      else if (typeof parsed === 'object') visitObject(parsed as Fields, isMachine);
    } catch {
      // A throwing getter or a revoked proxy costs only the facts behind it.
    }
  }

  function visitText(raw: string, isMachine: boolean, field?: string): void {
    const text = cleanText(raw);
    if (!text) return;
    const parts = splitText(text);
    // Rails leaves it to the reader to put the field's name before "can't be blank".
    const sentence = field && /^[a-z]/.test(text) ? `${humanize(field)} ${text}` : text;

    if (isMachine || parts || isMachineText(text)) facts.machineTexts.push(text);
    else facts.sentences.push(sentence);
    if (parts) facts.hints.push(parts.label);
    visit(parts?.rest, isMachine || machineName.test(`${parts?.label}`));
  }

  function visitObject(value: Fields, isMachine: boolean): void {
    const { name, code, cause, digest, errors } = value;
    const headers = value.headers as (Fields & Partial<Headers>) | undefined;
    facts.labels.push(...labelKeys.map((key) => value[key]).filter(isLabel));
    if (value.isNotFound) facts.labels.push(404);
    facts.retryAfter ??= headers?.get?.('retry-after') ?? headers?.['retry-after'];

    const visitSentences = () => {
      const isOwnMachine =
        !!digest ||
        value[Symbol.toStringTag] === 'DOMException' ||
        (typeof name === 'string' && machineName.test(name)) ||
        ('hint' in value && databaseCode.test(code as string));
      for (const key of sentenceKeys) visit(value[key], isMachine || isOwnMachine);
    };

    // A response body says it best itself; an error object leaves that to the body it carries.
    const isBody = isPlainObject(value);
    visit(value.graphQLErrors, isMachine);
    if (isPlainObject(errors)) visitFields(errors, isMachine);
    else visit(errors, isMachine);
    if (isBody) visitSentences();
    for (const key of bodyKeys) {
      const body = parseJson(value[key]);
      // A body that is only text could be any proxy's page, unless the app's own router threw it.
      visit(body, isMachine || (typeof body === 'string' && !('internal' in value)));
    }
    if (!isBody) visitSentences();
    else if (!sentenceKeys.some((key) => typeof value[key] === 'string'))
      visitFields(value, isMachine, true);

    // A client's own wrapper has a name, and says less than its cause.
    if (cause) facts.isWrapped ??= name === 'Error' && !facts.labels.some(isStatus);
    if (isLabel(cause)) facts.labels.push(cause);
    visit(cause, true);
    visit(digest, true);
  }

  /** Validation errors by field. In a bare body, only lists tell them from an echo of the form. */
  function visitFields(fields: Fields, isMachine: boolean, needsList?: boolean): void {
    for (const field of Object.keys(fields).slice(0, maxItems)) {
      const texts = fields[field];
      if (!needsList || (Array.isArray(texts) && typeof texts[0] === 'string'))
        visit(texts, isMachine, field);
    }
  }

  visit(error, false);
  return facts;
}

export function isStatus(label: unknown): boolean {
  return /^[45]\d\d$/.test(label as string);
}

function isLabel(value: unknown): boolean {
  return typeof value === 'number' || (typeof value === 'string' && value.length < 99);
}

function humanize(field: string): string {
  return field.replaceAll('_', ' ').replace(/./, (first) => first.toUpperCase());
}

function parseJson(value: unknown): unknown {
  try {
    const isJson = typeof value === 'string' && value.length < maxJsonLength && /^[{[]/.test(value);
    return isJson ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}
