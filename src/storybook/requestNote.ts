import type { Plan } from '../requests/requestStates.js';
import type { RequestReport } from './requestReport.js';

/** What the toolbar says of a request state: why nothing changes, or that it is for one endpoint. */
export function requestNote({ state, request }: Plan, report: RequestReport): string | undefined {
  const { endpoints, wasPrompted } = report;
  const picked = endpoints.find(({ slug }) => slug === request);
  if (endpoints.length === 0) return 'Nothing to force: the story has made no request';
  if (request && !picked) return 'Nothing to force: another endpoint is chosen under Requests';
  if (state === 'refetchFails' && wasPrompted && endpoints.every(({ forced }) => forced === 0)) {
    return 'Nothing to force: the story does not ask again';
  }
  return picked && `Only ${picked.label}`;
}
