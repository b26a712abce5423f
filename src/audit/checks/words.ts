// Checks rest on comparing screens, which works in any language. These words only settle doubts.

const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'iu');

export const loadingWords = anyOf(
  'loading|fetching|please wait|(one|a) (moment|second)|searching|^(getting|retrieving|preparing|waiting) ',
  'hang (on|tight)|hold on|just a (sec|min)',
  'lädt|laden|chargement|cargando|carregando|caricamento|загрузка|読み込み|加载|로딩',
  '^[\\p{L} ]{2,24}(…|\\.{3})$',
);

export const failureWords = anyOf(
  "error|fail|wrong|unavailable|unable|problem|trouble|sorry|oops|offline|retry|try again|(could|can|did)(n['’]?t| ?not)|can['’]t",
  'fehler|erreur|échec|erro|ошибка|エラー|失敗|错误|失败|오류',
);

export const emptyWords = anyOf(
  "^no \\p{L}|\\b(no|0) (results?|items?|data|matches|records?)\\b|\\bnothing\\b|\\bempty\\b|\\bnot found\\b|\\b(have no|don['’]t have any|are no)\\b",
  "(could|can|did)(n?['’]?t| ?not) find",
);

export const retryWords = anyOf(
  'retry|again|reload|refresh|erneut|réessayer|reintentar|再試行|重试',
);

/** What V8 says of a mistake in code. "Failed to fetch" is a `TypeError` too, but no mistake. */
export const typeErrorWords =
  /Cannot (read|set) propert|Cannot destructure|Cannot convert undefined|is not (a function|iterable)\b/;

/** The screen that React Router shows for an error which no route catches. */
export const routerCrashWords = /^Unexpected Application Error!$/;
