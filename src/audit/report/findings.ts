import { globalsInUrl, type Plan, type RequestState } from '../../requests/requestStates.js';
import { levels, type Level } from '../checks/Check.js';
import type { Judgement } from '../checks/judge.js';
import type { EndpointResult, StoryResult } from '../result.js';

/** One fault of one endpoint of a story, in all the states that show it alike. */
export interface Finding extends Omit<Judgement, 'state'> {
  story: StoryResult;
  endpoint: EndpointResult;
  states: RequestState[];
  /** Opens the story in the first of those states. */
  link: string;
}

const whatHappens: Record<RequestState, string> = {
  requestPending: 'is still loading',
  requestFails: 'fails',
  requestDrops: 'loses its connection',
  requestEmpty: 'has no rows',
  refetchFails: 'fails on a refetch',
};

/** From the gravest, and within a level in the order of the stories. */
export function findingsOf(results: readonly StoryResult[], url: string): Finding[] {
  const findings = results.flatMap((story) =>
    story.endpoints.flatMap((endpoint) => {
      const alike = new Map<string, Finding>();
      for (const { state, ...judgement } of endpoint.findings) {
        const key = [judgement.check, judgement.level, judgement.says].join();
        const link = linkTo(url, story.id, { state, request: endpoint.slug });
        if (!alike.has(key)) alike.set(key, { ...judgement, story, endpoint, states: [], link });
        alike.get(key)!.states.push(state);
      }
      return [...alike.values()];
    }),
  );
  return findings.sort((one, other) => levels.indexOf(one.level) - levels.indexOf(other.level));
}

export function linkTo(url: string, id: string, plan?: Plan): string {
  // `embed` keeps a play function from running, where Storybook knows it.
  const state = plan ? `&embed=true&globals=${globalsInUrl(plan)}` : '';
  return `${url}iframe.html?id=${encodeURIComponent(id)}${state}`;
}

/** What follows "When GET /api/orders", up to the story's own words. */
export function clauseOf({ states, says }: Pick<Finding, 'states' | 'says'>): string {
  const happenings = states.map((state) => whatHappens[state]);
  return `${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(happenings)}, ${says}`;
}

export function sentenceOf(
  label: string,
  finding: Pick<Finding, 'states' | 'says' | 'quote'>,
): string {
  return `When ${label} ${clauseOf(finding)}${finding.quote ? `: “${finding.quote}”` : '.'}`;
}

export function countOf(findings: readonly Finding[], level: Level): number {
  return findings.filter((finding) => finding.level === level).length;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function nameOf({ title, name }: StoryResult): string {
  return title ? `${title} › ${name}` : name;
}

/** What became of the stories, in a sentence. */
export function coverageOf(results: readonly StoryResult[]): string {
  const count = (wanted: StoryResult['status']) =>
    results.filter(({ status }) => status === wanted).length;
  const rest = [
    [count('no-request'), 'made no request'],
    [count('left-alone'), 'left alone'],
    [count('unfinished'), 'did not finish'],
  ].filter(([number]) => number);
  const others = rest.length > 0 ? ` (${rest.map((part) => part.join(' ')).join(', ')})` : '';
  return `Audited ${count('audited')} of ${counted(results.length, 'story', 'stories')}${others}.`;
}
