import { read, type Lazy } from '../sources/lazy.js';

const readOnDemand: ProxyHandler<Record<PropertyKey, unknown>> = {
  get: (fields, key) => (key === 'isFetching' ? read(fields[key] as Lazy<boolean>) : fields[key]),
};

/**
 * What users get has a plain `isFetching`, which is worked out only when it is read or spread.
 * A proxy is several times quicker to make than a getter, and two are made in every render.
 */
export const withLazyFetching = <Fields extends { isFetching: Lazy<boolean> }>(
  fields: Fields,
): Omit<Fields, 'isFetching'> & { isFetching: boolean } =>
  new Proxy(fields, readOnDemand) as Fields & { isFetching: boolean };
