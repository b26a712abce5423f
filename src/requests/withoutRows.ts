import { isPlainObject } from '../sources/isEmptyData.js';
import { emptyAnswer } from './emptyAnswer.js';

/** A response's JSON with the rows taken out. The wrappers of GraphQL and tRPC stay. */
export function withoutRows(body: unknown, isGraphQL: boolean): unknown {
  return mapPayloads(body, isGraphQL, emptyAnswer);
}

/** Whether a body is made of lists. A single record is emptied to `null`, which few servers send. */
export function isList(body: unknown, isGraphQL: boolean): boolean {
  const payloads: unknown[] = [];
  mapPayloads(body, isGraphQL, (payload) => payloads.push(payload));
  return payloads.length > 0 && payloads.every((payload) => emptyAnswer(payload) !== null);
}

function mapPayloads(
  body: unknown,
  isGraphQL: boolean,
  change: (payload: unknown) => unknown,
): unknown {
  const isBatch = Array.isArray(body) && (isGraphQL || body.every(isTrpcAnswer));
  if (isBatch) return body.map((answer) => mapPayloads(answer, isGraphQL, change));
  if (isTrpcAnswer(body)) return { result: { data: change(body.result.data) } };
  if (!isGraphQL) return change(body);
  if (!isPlainObject(body) || !isPlainObject(body.data)) return body;

  const fields = Object.entries(body.data).map(([name, value]) => [
    name,
    name === '__typename' ? value : change(value),
  ]);
  return { ...body, data: Object.fromEntries(fields) };
}

function isTrpcAnswer(body: unknown): body is { result: { data: unknown } } {
  return hasOnly(body, 'result') && hasOnly(body.result, 'data');
}

function hasOnly(value: unknown, key: string): value is Record<string, unknown> {
  return isPlainObject(value) && Object.keys(value).join() === key;
}
