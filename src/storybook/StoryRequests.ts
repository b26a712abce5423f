import { askAgainWhenLoaded } from '../requests/askAgain.js';
import { pageTraffic } from '../requests/pageTraffic.js';
import type { Plan } from '../requests/requestStates.js';
import type { Attempt } from '../requests/Traffic.js';
import type { Reporting } from '../testing/storyStates.js';
import { emit } from './channel.js';
import { requestsEvent, type RequestReport } from './requestReport.js';

/** The panel is told at most this often, in milliseconds, however fast a story asks. */
const reportEvery = 100;

/** One showing of one story: it gives its requests their state, and counts them. */
export class StoryRequests {
  private readonly report: RequestReport;
  private readonly ended = new AbortController();
  private isReportDue = false;

  constructor(
    readonly storyId: string,
    readonly plan: Plan | undefined,
  ) {
    this.report = { storyId, endpoints: [] };
    const traffic = Object.assign(pageTraffic(), { storyPlan: plan, isRefetching: false });
    traffic.watchers.add(this.watch);
    if (plan?.state === 'refetchFails') {
      void askAgainWhenLoaded(traffic, this.ended.signal).then(() => {
        this.report.wasPrompted = true;
        this.send();
      });
    }
    this.send();
  }

  end(): void {
    this.ended.abort();
    const traffic = pageTraffic();
    traffic.storyPlan = undefined;
    traffic.watchers.delete(this.watch);
  }

  private readonly watch = ({ endpoint, forced }: Attempt): void => {
    if (!endpoint) return;
    const { endpoints } = this.report;
    let counted = endpoints.find(({ slug }) => slug === endpoint.slug);
    if (!counted) endpoints.push((counted = { ...endpoint, requests: 0, forced: 0 }));
    counted.requests++;
    if (forced) counted.forced++;
    this.send();
  };

  private send(): void {
    const photographed = (globalThis as Reporting).asyncStateReport;
    if (photographed) {
      const { endpoints, wasPrompted } = this.report;
      const forced = endpoints.reduce((sum, endpoint) => sum + endpoint.forced, 0);
      photographed.requests = { endpoints: endpoints.length, forced, wasPrompted };
    } else if (!this.isReportDue) {
      this.isReportDue = true;
      setTimeout(() => {
        this.isReportDue = false;
        if (!this.ended.signal.aborted) emit(requestsEvent, structuredClone(this.report));
      }, reportEvery);
    }
  }
}
