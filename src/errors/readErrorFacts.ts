import { isPlainObject } from '../sources/isEmptyData.js';
import {
  bodyKeys,
  causesOf,
  isLabel,
  isMachineName,
  isStatus,
  labelsOf,
  sentenceKeys,
  speaksToDevelopers,
  type Fields,
} from './errorFields.js';
import { cleanText, splitText } from './errorText.js';
import { isMachineText } from './isMachineText.js';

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
    visit(parts?.rest, isMachine || isMachineName(parts?.label));
  }

  function visitObject(value: Fields, isMachine: boolean): void {
    const { name, cause, digest, errors } = value;
    const headers = value.headers as (Fields & Partial<Headers>) | undefined;
    facts.labels.push(...labelsOf(value));
    facts.retryAfter ??= headers?.get?.('retry-after') ?? headers?.['retry-after'];

    const visitSentences = () => {
      const isOwnMachine = speaksToDevelopers(value);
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
    for (const inner of causesOf(value)) visit(inner, true);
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
