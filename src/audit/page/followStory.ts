import { directPlay } from '../../playwright/directPlay.js';
import { pageTraffic } from '../../requests/pageTraffic.js';
import type { RequestParameters } from '../../requests/requestStates.js';

interface Channel {
  on(event: string, listener: (details: never) => void): void;
}

interface Preview {
  __STORYBOOK_PREVIEW__?: {
    currentRender?: {
      story?: { applyAfterEach?: unknown };
    };
  };
}

export interface StoryProgress {
  /** At `rendering` the story's own code has begun to run. */
  stage: 'starting' | 'rendering' | 'rendered';
  options: RequestParameters;
  /** The message of what Storybook caught. */
  failure?: string;
}

const failures = ['configError', 'storyMissing', 'storyErrored', 'storyThrewException'];

/** Follows a preview from before it starts, and leaves its story's play function out. */
export function followStory(reads: readonly string[]): StoryProgress {
  const progress: StoryProgress = { stage: 'starting', options: {} };
  const traffic = pageTraffic();
  traffic.isPaused = true;
  traffic.auditReads = reads;

  directPlay(true);
  onChannel((channel) => {
    channel.on(
      'storyPrepared',
      ({ parameters }: { parameters?: { asyncState?: RequestParameters } }) => {
        const { reads: own, audit } = parameters?.asyncState ?? {};
        progress.options = { audit };
        traffic.storyReads = own ?? [];
        leaveOutAfterEach();
      },
    );
    channel.on('storyRenderPhaseChanged', ({ newPhase }: { newPhase: string }) => {
      // By now the story may have put its own mock in the place of `fetch`.
      if (newPhase === 'rendering') pageTraffic().isPaused = false;
      if (progress.stage === 'rendering') progress.stage = 'rendered';
      if (progress.stage === 'starting' && newPhase === 'rendering') progress.stage = 'rendering';
    });
    for (const event of failures) {
      channel.on(event, (details?: { message?: string; title?: string }) => {
        progress.failure ??= details?.message ?? details?.title ?? 'Storybook could not show it.';
      });
    }
  });
  return progress;
}

/** It may run an accessibility scan, which would take longer than the rest of the load. */
function leaveOutAfterEach(): void {
  const story = (globalThis as Preview).__STORYBOOK_PREVIEW__?.currentRender?.story;
  if (story) story.applyAfterEach = async () => {};
}

/** `directPlay` waits for the channel in the same way, and goes first. */
function onChannel(listen: (channel: Channel) => void): void {
  const name = '__STORYBOOK_ADDONS_CHANNEL__';
  const { get, set } = Object.getOwnPropertyDescriptor(globalThis, name)!;
  Object.defineProperty(globalThis, name, {
    set(channel?: Channel) {
      const isNew = channel !== get!();
      set!(channel);
      if (channel && isNew) listen(channel);
    },
  });
}
