// A failed page that a `LoadMore` shows must not be repeated by the view of the same list. Claims are
// kept by the views around it, or else by the list, so no other list ever sees them.
import { outersOf } from '../dom/outersOf.js';
import type { Source } from '../sources/sourceState.js';
import type { ViewScope } from './ViewScope.js';

const claims = new WeakMap<object, unknown[]>();

/** Returns the way to give the claim up. */
export function claimError(
  source: Source,
  error: unknown,
  inside: ViewScope | undefined,
): () => void {
  const isSameList = (other: Source) =>
    other.data === source.data || listOf(other) === listOf(source);
  const around = inside ? [inside, ...outersOf(inside)] : [];
  const views = around.filter((view) => sourcesOf(view).some(isSameList));

  const lists = (views.length > 0 ? views : [listOf(source)]).map((key) => {
    if (!claims.has(key)) claims.set(key, []);
    return claims.get(key)!;
  });
  lists.forEach((errors) => errors.push(error));
  return () => lists.forEach((errors) => errors.splice(errors.indexOf(error), 1));
}

export function isClaimed(error: unknown, view: ViewScope): boolean {
  return [view, ...sourcesOf(view).map(listOf)].some((key) => claims.get(key)?.includes(error));
}

function sourcesOf({ memory }: ViewScope): Source[] {
  return Object.values(memory?.sources ?? {});
}

/** What one call of a hook has, and no other. */
function listOf({ fields, data }: Source): object {
  return Object(fields?.fetchNextPage ?? fields?.setSize ?? data);
}
