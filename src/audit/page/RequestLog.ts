import { parseJson } from '../../requests/graphqlOperations.js';
import type { Attempt, OnEnd, Outcome } from '../../requests/Traffic.js';
import { isList, withoutRows } from '../../requests/withoutRows.js';
import type { SeenEndpoint } from '../observed.js';

/** Of an endpoint's answers, the one that comes first here stands for it. */
const answers: SeenEndpoint['answer'][] = ['failure', 'rows', 'no-rows', 'record', 'file', 'none'];

/** Counts a page's requests. It keeps nothing of their addresses, headers or bodies. */
export class RequestLog {
  readonly endpoints = new Map<string, SeenEndpoint>();
  /** The requests that are worth waiting for. */
  readonly open = new Set<Attempt>();
  /** Rises with each start and end of a read. */
  activity = 0;
  forced = 0;
  answered = 0;
  /** For each endpoint, how many requests have each waited for the one before. */
  readonly chains = new Map<string, number>();

  /** `held` has the slugs of the endpoints that are known never to answer. */
  constructor(private readonly held: readonly string[]) {}

  readonly watch = (attempt: Attempt): OnEnd => {
    const { endpoint, forced } = attempt;
    if (forced !== 'requestPending' && !this.held.includes(endpoint?.slug ?? '')) {
      this.open.add(attempt);
    }
    if (!endpoint) return () => void this.open.delete(attempt);

    const { slug } = endpoint;
    const seen = this.endpoints.get(slug) ?? { ...endpoint, requests: 0, answer: 'none' };
    this.endpoints.set(slug, seen);
    seen.requests++;
    this.activity++;
    if (forced) this.forced++;
    const link = (this.chains.get(slug) ?? 0) + 1;

    return async (outcome) => {
      if (!outcome.wasAborted) {
        this.answered++;
        this.chains.set(slug, Math.max(link, this.chains.get(slug) ?? 0));
        const answer = await answerOf(outcome, endpoint.isGraphQL);
        if (answers.indexOf(answer) < answers.indexOf(seen.answer)) seen.answer = answer;
      }
      this.open.delete(attempt);
      this.activity++;
    };
  };
}

async function answerOf(
  { status, contentType, text }: Outcome,
  isGraphQL: boolean,
): Promise<SeenEndpoint['answer']> {
  if (status === 0 || status >= 400) return 'failure';
  if (/^(image|font|audio|video)\/|javascript|css|wasm/.test(contentType ?? '')) return 'file';

  const body = parseJson(await text?.().catch(() => undefined));
  if (isGraphQL && [body].flat().some((part) => Object(part).errors?.length)) return 'failure';
  if (!isList(body, isGraphQL)) return 'record';
  return hasRows(body, isGraphQL) ? 'rows' : 'no-rows';
}

function hasRows(body: unknown, isGraphQL: boolean): boolean {
  const countRows = (value: unknown): number =>
    Object.values(Object(value) === value ? (value as object) : {}).reduce<number>(
      (sum, field) => sum + countRows(field),
      Array.isArray(value) ? value.length : 0,
    );
  return countRows(body) > countRows(withoutRows(body, isGraphQL));
}
