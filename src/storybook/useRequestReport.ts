import { useState } from 'react';
import { managerApi } from './managerApi.js';
import { requestsEvent, type RequestReport } from './requestReport.js';

const { addons, useChannel, useStorybookState } = managerApi;

/** The requests of the story that is shown, once the preview has told of them. */
export function useRequestReport(): RequestReport | undefined {
  const { storyId } = useStorybookState();
  const [report, setReport] = useState(
    () => addons.getChannel().last(requestsEvent)?.[0] as RequestReport | undefined,
  );
  useChannel({
    [requestsEvent]: (next: RequestReport) => setReport((last) => withEarlierRows(next, last)),
  });
  return report?.storyId === storyId ? report : undefined;
}

/** A row stays when the story starts afresh, so that its menu keeps its place and the focus. */
function withEarlierRows(next: RequestReport, last?: RequestReport): RequestReport {
  const earlier = last?.storyId === next.storyId ? last.endpoints : [];
  const rows = [...earlier.map((row) => ({ ...row, requests: 0, forced: 0 })), ...next.endpoints];
  return { ...next, endpoints: [...new Map(rows.map((row) => [row.slug, row])).values()] };
}
