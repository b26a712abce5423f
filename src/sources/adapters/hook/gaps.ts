// `useQueries` with `combine` leaves a gap in its data for each query that is pending or has failed.
import { isPlainObject } from '../../isEmptyData.js';

/** A longer list is rows, which are never walked. */
const maxQueries = 1000;

export function isListWithGap(data: unknown): boolean {
  return Array.isArray(data) && data.length <= maxQueries && data.includes(undefined);
}

/** A record's gap may as well be a field that has no value. */
export function isRecordWithGap(data: unknown): boolean {
  if (!isPlainObject(data)) return false;
  let fieldsRead = 0;
  for (const key in data) {
    if (data[key] === undefined) return true;
    if (++fieldsRead === maxQueries) break;
  }
  return false;
}
