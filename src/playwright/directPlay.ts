// These functions run in the page, so they can use nothing from outside their own bodies.

interface PlayContext {
  mount(...args: unknown[]): Promise<unknown>;
}

interface PreparedStory {
  playFunction?: (context: PlayContext) => unknown;
  applyAfterEach?: (context: unknown) => Promise<void>;
  usesMount?: boolean;
}

interface Channel {
  once(event: string, listener: () => void): void;
  emit(event: string, payload: unknown): void;
  last(event: string): [{ message?: string; title?: string; newPhase?: string }?] | undefined;
}

export interface StorybookPage {
  __STORYBOOK_ADDONS_CHANNEL__?: Channel;
  __STORYBOOK_PREVIEW__?: { currentRender?: { story?: PreparedStory } };
  asyncStateIsPlaying?: boolean;
}

/**
 * An init script. A play function and an `afterEach` assert the real state, so a forced one leaves
 * out the first and forgives the second. Storybook's own switch, `embed=true`, came only in 10.5,
 * and never shows a story whose play function mounts it.
 */
export function directPlay(isForced: boolean): void {
  const page = globalThis as StorybookPage;

  function direct(story: PreparedStory): void {
    const { playFunction: play, applyAfterEach, usesMount } = story;
    if (isForced && applyAfterEach) {
      story.applyAfterEach = (context) => applyAfterEach(context).catch(() => {});
    }
    if (!play) return;

    const playUntilMounted = (context: PlayContext) =>
      new Promise((resolve, reject) => {
        const { mount } = context;
        context.mount = (...args) => new Promise(() => void mount(...args).then(resolve, reject));
        Promise.resolve(play(context)).then(resolve, reject);
      });

    story.playFunction = async (context) => {
      page.asyncStateIsPlaying = true;
      try {
        if (!isForced) await play(context);
        else if (usesMount) await playUntilMounted(context);
      } finally {
        page.asyncStateIsPlaying = false;
      }
    };
  }

  let channel: Channel | undefined;
  Object.defineProperty(page, '__STORYBOOK_ADDONS_CHANNEL__', {
    configurable: true,
    get: () => channel,
    set(next: Channel | undefined) {
      if (next === channel) return;
      channel = next;
      channel?.once('storyPrepared', () => {
        const story = page.__STORYBOOK_PREVIEW__?.currentRender?.story;
        if (story) direct(story);
      });
    },
  });
}

export interface Progress {
  /** Storybook's name for what it is doing with the story. */
  phase?: string;
  isFinished?: boolean;
  failure?: string;
}

export function readProgress(): Progress {
  const { __STORYBOOK_ADDONS_CHANNEL__: channel, asyncStateIsPlaying } =
    globalThis as StorybookPage;
  const failures = [
    'configError',
    'storyMissing',
    'storyErrored',
    'storyThrewException',
    'playFunctionThrewException',
  ];
  for (const event of failures) {
    const details = channel?.last(event);
    if (details) return { failure: details[0]?.message ?? details[0]?.title ?? event };
  }

  const phase = channel?.last('storyRenderPhaseChanged')?.[0]?.newPhase;
  // A play function that changes the args starts a second render, which finishes before it does.
  return { phase, isFinished: phase === 'finished' && !asyncStateIsPlaying };
}
