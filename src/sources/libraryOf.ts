export type Library = 'tanstack' | 'rtkQuery' | 'apollo' | 'swr' | 'urql';

/**
 * Which data library a result is from. It is apart from the adapters, so that a result whose adapter
 * was left out is refused by name, and is not misread as that of any other hook.
 */
export function libraryOf(state: object, result: object): Library | undefined {
  if ('isLoadingError' in state || 'mutateAsync' in state) return 'tanstack';
  if ('isUninitialized' in state) return 'rtkQuery';
  if (isApollo(state)) return 'apollo';
  if ('isValidating' in state && 'mutate' in state) return 'swr';
  if ('fetching' in state && (Array.isArray(result) || 'stale' in state)) return 'urql';
  return undefined;
}

function isApollo(state: object): boolean {
  const isMutation = 'called' in state && 'client' in state;
  const isSubscription = 'restart' in state && 'loading' in state;
  return 'networkStatus' in state || isMutation || isSubscription;
}
