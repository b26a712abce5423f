/** What an error, and the errors and responses inside it, say about themselves. */
export interface ErrorFacts {
  status?: number;
  /** Names and codes, such as `TimeoutError` or `FETCH_ERROR`. */
  labels: string[];
  /** Texts that may have been written for people, the most telling first. */
  sentences: string[];
  machineTexts: string[];
}

const maxValuesRead = 100;

/** Where axios, ky, RTK Query, Apollo, urql and routers keep the response and its body. */
const bodyKeys = ['response', 'networkError', 'data', 'result', 'bodyText', 'extensions'];
const innerErrorKeys = ['graphQLErrors', 'errors', 'error'];

/** Errors that the engine or a client library raised, whose message is no sentence for people. */
const machineName =
  /^(Type|Reference|Syntax|Range|URI|Abort|Aggregate|Axios|HTTP|Apollo|Combined|Server|ServerParse|Zod)Error$|GraphQLErrors/;

export function readErrorFacts(error: unknown, clean: (text: string) => string): ErrorFacts {
  const facts: ErrorFacts = { labels: [], sentences: [], machineTexts: [] };
  let valuesRead = 0;
  let statusText: unknown;

  function addText(text: unknown, isMachine: boolean): void {
    const cleaned = typeof text === 'string' && clean(text);
    if (cleaned) (isMachine ? facts.machineTexts : facts.sentences).push(cleaned);
  }

  function visit(value: unknown, isMachine: boolean): void {
    // The limit ends cycles and huge lists alike.
    if (value == null || valuesRead++ > maxValuesRead) return;
    try {
      if (typeof value === 'string') addText(value, isMachine);
      else if (Array.isArray(value)) value.slice(0, 5).forEach((item) => visit(item, isMachine));
      else if (typeof value === 'object') visitObject(value as Record<string, unknown>, isMachine);
    } catch {
      // A throwing getter or a revoked proxy costs only the facts behind it.
    }
  }

  function visitObject(value: Record<string, unknown>, isMachine: boolean): void {
    const { name, code, status, message } = value;
    statusText ??= value.statusText;
    const statusInText = typeof message === 'string' && statusLine.exec(message.slice(0, 200))?.[1];
    facts.status ??= [status, value.statusCode, value.originalStatus, Number(statusInText)].find(
      isErrorStatus,
    );
    facts.labels.push(...[name, code, status].filter((label) => typeof label === 'string'));

    for (const key of bodyKeys) {
      const body = parseJson(value[key]);
      // A body that is only text could be any proxy's page, unless the app's own router threw it.
      const isRawText = typeof body === 'string' && !('internal' in value);
      visit(body, isMachine || isRawText);
    }
    addText(value.detail, isMachine);
    // urql has only the status text to put in its network error.
    const isStatusText = message === statusText;
    addText(
      message,
      isMachine || isStatusText || (typeof name === 'string' && machineName.test(name)),
    );
    addText(value.title, isMachine);
    for (const key of innerErrorKeys) visit(value[key], isMachine || key === 'error');
    visit(value.cause, true);
  }

  visit(error, false);
  return facts;
}

const statusLine = /(?:^(?=\d{3}\b(?! [a-z]))|\b(?:HTTP|status(?: code)?)\W*)([45]\d\d)\b/;

function isErrorStatus(status: unknown): status is number {
  return typeof status === 'number' && status >= 400 && status < 600;
}

function parseJson(body: unknown): unknown {
  try {
    return typeof body === 'string' ? JSON.parse(body) : body;
  } catch {
    return body;
  }
}
