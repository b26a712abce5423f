import type { QueryExtensions, RouteExtensions } from './keys.js';

/**
 * A URL that fills itself in from `searchParams`, then `params`: `` s`/users/${'id!0'}` ``.
 * What follows the first `!` is the fallback. Each value is encoded, and stays in its own part.
 */
export function s(
  template: TemplateStringsArray,
  ...placeholders: string[]
): (extensions: QueryExtensions) => string {
  return (extensions) => {
    let url = template[0] ?? '';
    const pathValues: { name: string; position: number }[] = [];

    placeholders.forEach((placeholder, index) => {
      const [name = '', fallback] = placeholder.split(/!(.*)/s);
      const isInPath = !/[?#]/.test(url);
      // An empty value in the path would name another resource: `/users/` is the whole list.
      const value =
        [extensions.searchParams, extensions.params]
          .map((source) => lookUp(source, name))
          .find((found) => found !== undefined && (found !== '' || !isInPath)) ?? fallback;

      if (value === undefined) {
        throw new Error(
          `async-state-views: "${name}" has no value in searchParams or params. ` +
            `Provide one, or give a fallback: \${'${name}!fallback'}.`,
        );
      }
      if (isInPath) pathValues.push({ name, position: url.length });
      url += encode(value) + (template[index + 1] ?? '');
    });

    for (const { name, position } of pathValues) {
      // Browsers resolve these even when they are encoded, so they can only be refused.
      if (/^(\.|%2e){1,2}$/i.test(segmentAt(url, position))) {
        throw new Error(
          `async-state-views: "${name}" would make a "." or ".." path segment, which leads to another URL.`,
        );
      }
    }
    return url;
  };
}

function lookUp(source: RouteExtensions['searchParams'], name: string): string | undefined {
  if (!source) return undefined;
  const value: unknown =
    typeof source.get === 'function'
      ? source.get(name)
      : Object.hasOwn(source, name)
        ? (source as Record<string, unknown>)[name]
        : undefined;
  return value == null ? undefined : String(value);
}

function encode(value: string): string {
  // `encodeURIComponent` throws on half a surrogate pair.
  return encodeURIComponent(value.replace(/\p{Surrogate}/gu, '\uFFFD'));
}

function segmentAt(url: string, position: number): string {
  const start = url.slice(0, position).lastIndexOf('/') + 1;
  return url.slice(start).split(/[/?#]/, 1)[0] ?? '';
}
