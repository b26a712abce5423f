import { endpointOf, type Call, type Endpoint } from './endpoint.js';
import { forcedResponse } from './forcedResponse.js';
import type { Plan, RequestState } from './requestStates.js';

/** One request that the page has made. Only a read has an endpoint. */
export interface Attempt {
  call: Call;
  endpoint?: Endpoint;
  /** The state that it is given, if it does not pass through. */
  forced?: RequestState;
}

export interface Outcome {
  /** 0 if no answer came. */
  status: number;
  wasAborted?: boolean;
  contentType?: string | null;
  /** Call it at once, before the app has read the body. */
  text?: () => Promise<string | undefined>;
}

export type OnEnd = (outcome: Outcome) => void;

/** Is told of each request, and may return a function to be told how it ended. */
export type Watcher = (attempt: Attempt) => OnEnd | void;

/** Decides what becomes of each request of a page, and tells those who watch. */
export class Traffic {
  /** What the story's globals ask for. */
  storyPlan?: Plan;
  /** What the audit asks for, which the addon in the same page must not undo. */
  auditPlan?: Plan;
  /** The paths of POSTs that only read, from the story's parameters and from the command. */
  storyReads: readonly string[] = [];
  auditReads: readonly string[] = [];
  /** While it is set, no request counts as a read. What a story's loaders ask for is its set-up. */
  isPaused = false;
  /** Until it is set, `refetchFails` lets requests through. */
  isRefetching = false;
  /** Forced answers wait for this. */
  gate?: Promise<void>;
  readonly watchers = new Set<Watcher>();
  private readonly handedOn = new Set<{ layer: object; href: string }>();

  get plan(): Plan | undefined {
    return this.auditPlan ?? this.storyPlan;
  }

  attemptOf(call: Call): Attempt {
    const endpoint = this.isPaused
      ? undefined
      : endpointOf(call, new URL(location.href), this.auditReads.concat(this.storyReads));
    const { state, request = endpoint?.slug } = this.plan ?? {};
    const isDue = state !== 'refetchFails' || this.isRefetching;
    return {
      call,
      endpoint,
      forced: endpoint && request === endpoint.slug && isDue ? state : undefined,
    };
  }

  /** What an attempt gets in its state. A lost connection is `Response.error()`. */
  async answer(
    { forced, endpoint }: Attempt,
    askForReal: () => Promise<Response>,
  ): Promise<Response> {
    await this.gate;
    return forcedResponse(forced!, endpoint!, askForReal);
  }

  begin(attempt: Attempt): OnEnd {
    const endings = [...this.watchers].map((watcher) => watcher(attempt));
    return (outcome) => {
      for (const onEnd of endings) onEnd?.(outcome);
    };
  }

  /** Notes that the wrapper `layer` has handed a request on, until the result is called. */
  handOn({ href }: URL, layer: object): () => void {
    const entry = { layer, href };
    this.handedOn.add(entry);
    return () => void this.handedOn.delete(entry);
  }

  /** A mock that hands a request on calls a wrapper of ours beneath it, which must let it by. */
  isSeenAbove(url: URL, layer: object): boolean {
    return [...this.handedOn].some((entry) => entry.layer !== layer && entry.href === url.href);
  }
}
