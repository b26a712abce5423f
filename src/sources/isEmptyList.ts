import { isEmptyData, isPlainObject } from './isEmptyData.js';
import * as paging from './pagingFields.js';
import { isSourceEmpty, type Source } from './sourceState.js';

type Fields = Record<string, unknown>;

/** Ends a cycle, and is more than any API nests. */
const maxDepth = 5;

function isEmptyPage(data: unknown, depth = 0): boolean {
  if (isEmptyData(data)) return true;
  if (depth > maxDepth) return false;
  // The pages of SWR. Rows end the walk at the first.
  if (Array.isArray(data)) return data.every((page) => isEmptyEnvelope(page, depth + 1));
  if (!isPlainObject(data)) return false;

  if ('pageParams' in data && Array.isArray(data.pages)) {
    return data.pages.every((page) => isEmptyPage(page, depth + 1));
  }
  // The whole response of axios or Supabase.
  if ('data' in data && 'statusText' in data && typeof data.status === 'number') {
    return data.status < 400 && !data.error && !data.count && isEmptyPage(data.data, depth + 1);
  }
  return isEmptyEnvelope(data, depth);
}

function isEmptyEnvelope(envelope: unknown, depth: number, isVouchedFor = false): boolean {
  if (!isPlainObject(envelope) || depth > maxDepth) return false;

  const signs: boolean[] = [];
  let contentKey: string | undefined;
  for (const key in envelope) {
    if (readPaging(envelope, key, signs, depth)) continue;
    // A second field makes it a record, which a false Empty would hide.
    if (contentKey !== undefined) return false;
    contentKey = key;
  }
  if (contentKey === undefined || signs.includes(false)) return false;

  const content = envelope[contentKey];
  const saysNothing = isVouchedFor || signs.length > 0;
  return Array.isArray(content)
    ? saysNothing && content.length === 0
    : isEmptyEnvelope(content, depth + 1, saysNothing);
}

/** Whether a field is about paging. Adds to `signs` whether it says that there is nothing. */
function readPaging(owner: Fields, key: string, signs: boolean[], depth: number): boolean {
  const name = key.replace(/[\W_]/g, '').toLowerCase();
  const value = owner[key];

  if (paging.containerNames.includes(name) && isPlainObject(value) && depth <= maxDepth) {
    for (const inner in value) readPaging(value, inner, signs, depth + 1);
  } else if (paging.countNames.includes(name)) {
    if (value != null) signs.push(value === 0 || value === '0');
  } else if (paging.nextName.test(name) || paging.otherNextNames.includes(name)) {
    signs.push(!value);
  } else if (paging.previousName.test(name)) {
    if (value) signs.push(false);
  } else if (paging.envelopeNames.includes(name)) {
    // One OData record has a context too.
    if (Array.isArray(owner.value)) signs.push(true);
  } else {
    const isScalar = typeof value !== 'object' || value === null;
    return (
      (isScalar && (paging.pageName.test(name) || paging.positionNames.includes(name))) ||
      ((name === 'success' || name === 'ok') && value === true) ||
      paging.dialects.some(
        ({ marks, names }) => names.includes(name) && marks.some((mark) => mark in owner),
      )
    );
  }
  return true;
}

/**
 * All that `isEmptyData` calls empty, and a page of a list that says that it has nothing, such as
 * `{ count: 0, results: [] }`. Pass it as `isEmpty`, on a view or on the provider. When in doubt it
 * answers `false`, and it never walks the rows.
 */
export const isEmptyList: (data: unknown) => boolean = /* @__PURE__ */ Object.assign(
  (data: unknown) => isEmptyPage(data),
  { isQueryEmpty: (source: Source) => isSourceEmpty(source) || isEmptyPage(source.data) },
);
