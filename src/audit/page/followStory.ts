import { pageTraffic } from '../../requests/pageTraffic.js';

interface Channel {
  on(event: string, listener: (details: never) => void): void;
}

interface Preview {
  __STORYBOOK_ADDONS_CHANNEL__?: Channel;
  __STORYBOOK_PREVIEW__?: {
    currentRender?: {
      story?: { usesMount?: boolean; playFunction?: unknown; applyAfterEach?: unknown };
    };
  };
}

/** What a story says to the audit, in `parameters.asyncState`. */
export interface StoryOptions {
  reads?: string[];
  audit?: false | { ignore?: string[] };
}

export interface StoryProgress {
  /** At `rendering` the story's own code has begun to run. */
  stage: 'starting' | 'rendering' | 'rendered';
  options: StoryOptions;
  /** The message of what Storybook caught. */
  failure?: string;
  hasPlayFailed?: boolean;
}

const failures = ['configError', 'storyMissing', 'storyErrored', 'storyThrewException'];

/** Follows a preview from before it starts, and leaves its story's play function out. */
export function followStory(reads: readonly string[]): StoryProgress {
  const progress: StoryProgress = { stage: 'starting', options: {} };
  const traffic = pageTraffic();
  traffic.isPaused = true;
  traffic.auditReads = reads;

  onChannel((channel) => {
    channel.on(
      'storyPrepared',
      ({ parameters }: { parameters?: { asyncState?: StoryOptions } }) => {
        const { reads: own, audit } = parameters?.asyncState ?? {};
        progress.options = { audit };
        traffic.storyReads = own ?? [];
        leaveOutTests();
      },
    );
    channel.on('storyRenderPhaseChanged', ({ newPhase }: { newPhase: string }) => {
      // By now the story may have put its own mock in the place of `fetch`.
      if (newPhase === 'rendering') pageTraffic().isPaused = false;
      if (progress.stage === 'rendering') progress.stage = 'rendered';
      if (progress.stage === 'starting' && newPhase === 'rendering') progress.stage = 'rendering';
    });
    channel.on('playFunctionThrewException', () => (progress.hasPlayFailed = true));
    for (const event of failures) {
      channel.on(event, (details?: { message?: string; title?: string }) => {
        progress.failure ??= details?.message ?? details?.title ?? 'Storybook could not show it.';
      });
    }
  });
  return progress;
}

/** A play function and `afterEach` expect the real answers, and would fail in any other state. */
function leaveOutTests(): void {
  const story = (globalThis as Preview).__STORYBOOK_PREVIEW__?.currentRender?.story;
  if (!story) return;
  story.applyAfterEach = async () => {};
  // One that takes `mount` is what renders its story.
  if (!story.usesMount) story.playFunction = undefined;
}

function onChannel(listen: (channel: Channel) => void): void {
  let current: Channel | undefined;
  Object.defineProperty(globalThis, '__STORYBOOK_ADDONS_CHANNEL__' satisfies keyof Preview, {
    configurable: true,
    get: () => current,
    set(channel?: Channel) {
      if (channel && channel !== current) listen(channel);
      current = channel;
    },
  });
}
