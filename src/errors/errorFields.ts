// Where errors, and the responses and bodies inside them, keep what they have to say.
export type Fields = Record<PropertyKey, unknown>;

const labelKeys = [
  'status',
  'statusCode',
  'status_code',
  'originalStatus',
  'httpStatus',
  'http_status',
  'httpCode',
  'httpStatusCode',
  'code',
  'name',
];

/** The numbers that gRPC gives its statuses, for those that have a kind. */
const grpcStatuses: Record<number, string> = {
  1: 'CANCELLED',
  4: 'DEADLINE_EXCEEDED',
  5: 'NOT_FOUND',
  7: 'PERMISSION_DENIED',
  8: 'RESOURCE_EXHAUSTED',
  12: 'UNIMPLEMENTED',
  13: 'INTERNAL',
  14: 'UNAVAILABLE',
  16: 'UNAUTHENTICATED',
};

/** Where clients keep the response and its body. */
export const bodyKeys = [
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
export const sentenceKeys = [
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

const causeKeys = ['cause', 'originalError', 'underlyingError', 'innerError'];
const maxFieldsSearched = 20;

/** Errors that the engine or a client library raised, whose message is no sentence for people. */
const machineNames = [
  'AbortError',
  'AggregateError',
  'ApolloError',
  'AxiosError',
  'CombinedError',
  'CombinedGraphQLErrors',
  'FetchError',
  'HTTPError',
  'RangeError',
  'ReferenceError',
  'SyntaxError',
  'TypeError',
  'URIError',
  'ZodError',
];

/** The codes of Postgres and PostgREST, less the one for an exception that the app raised. */
const databaseCode = /^(PGRST\d+|\d\d[\dA-Z]{3})$/;

/** An object's statuses, codes and name, the most telling first. */
export function labelsOf(value: Fields): unknown[] {
  const { status, statusCode, code, $metadata, metadata } = value;
  const awsStatus = (($metadata ?? metadata) as Fields | undefined)?.httpStatusCode;
  return [
    // Some gateways answer 400 to everything, and pass the real status on beside it.
    status === 400 && statusCode,
    ...labelKeys.map((key) => value[key]),
    awsStatus,
    'metadata' in value && typeof code === 'number' && grpcStatuses[code],
    // RTK Query's word for a request that got no answer.
    status === 'FETCH_ERROR' && 'network',
    value.isNotFound === true && 404,
  ].filter(isLabel);
}

/** What an error has wrapped: the usual fields, and any other that holds an error or a response. */
export function causesOf(value: Fields): unknown[] {
  const others = Object.keys(value)
    .slice(0, maxFieldsSearched)
    .filter((key) => !bodyKeys.includes(key) && !sentenceKeys.includes(key))
    .map((key) => value[key])
    .filter((inner) => inner instanceof Error || isResponse(inner));
  return [...new Set([...causeKeys.map((key) => value[key]), ...others])].filter(Boolean);
}

/** That of `fetch` or of `XMLHttpRequest`, or a client's copy of one. */
function isResponse(value: unknown): boolean {
  const fields = Object(value) as Fields;
  return 'status' in fields && ('headers' in fields || 'responseText' in fields);
}

export function isMachineName(name: unknown): boolean {
  return typeof name === 'string' && (machineNames.includes(name) || /^Server\w*Error$/.test(name));
}

/** Whether an object's own texts are for developers, whatever they look like. */
export function speaksToDevelopers(value: Fields): boolean {
  return (
    !!value.digest ||
    value[Symbol.toStringTag] === 'DOMException' ||
    isMachineName(value.name) ||
    ('hint' in value && databaseCode.test(value.code as string))
  );
}

export function isStatus(label: unknown): boolean {
  return /^[45]\d\d$/.test(label as string);
}

export function isLabel(value: unknown): boolean {
  return typeof value === 'number' || (typeof value === 'string' && value.length < 99);
}
