/** The English for the kinds that only `describeError` can tell apart. */
export const errorWords = {
  'error.network.title': 'Can’t reach the server',
  'error.network.description': 'Check your connection and try again.',
  'error.timeout.title': 'This took too long',
  'error.timeout.description': 'Wait a moment and try again.',
  'error.unauthenticated.title': 'You’re signed out',
  'error.unauthenticated.description': 'Sign in and try again.',
  'error.forbidden.title': 'You don’t have access',
  'error.forbidden.description': 'Ask the owner for access.',
  'error.not-found.title': 'Not found',
  'error.not-found.description': 'It may have been moved or deleted.',
  'error.rate-limited.title': 'Too many requests',
  'error.rate-limited.description': 'Wait a moment and try again.',
  'error.server.title': 'The server had a problem',
  'error.server.description': 'Wait a moment and try again.',
  'error.outdated.title': 'This page is out of date',
  'error.outdated.description': 'Reload to get the latest version.',
};
