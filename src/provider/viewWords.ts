/** The English that only views draw. The switch never says it, so a kit does not bundle it. */
export const viewWords = {
  retry: 'Try again',
  dismiss: 'Dismiss',
  details: 'Technical details',
  loadMore: 'Load more',
  loadEarlier: 'Load earlier',
  more: 'Details',
  'button.labelled': '{text}: {label}',
  reload: 'Reload',
  signIn: 'Sign in',

  'empty.first-use.title': 'Nothing here yet',
  'empty.first-use.description': 'New items will show up here.',
  'empty.no-results.title': 'No results',
  'empty.no-results.description': 'Try a different search or fewer filters.',
  'empty.done.title': 'All done',
  'empty.done.description': 'Nothing needs your attention.',

  /** The count is always two or more. */
  'notice.group': 'Couldn’t load {count} sections.',
};
