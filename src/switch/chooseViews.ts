import type { NoticeDetails } from '../status/context.js';
import type { AsyncStatus } from '../status/mergeStates.js';
import { hasFailed } from '../sources/sourceState.js';
import type { MutationFailure } from './useMutationFailure.js';
import type { LiveResolution } from './useResolution.js';
import type { DisplayOptions } from '../provider/options.js';

export interface SceneNotice extends NoticeDetails {
  error?: unknown;
}

/** Which views show at this moment. */
export interface Scene {
  status: AsyncStatus;
  error?: unknown;
  /** What is running behind the content. */
  activity?: 'refreshing' | 'saving';
  queryNotice?: SceneNotice;
  mutationNotice?: SceneNotice;
  /** The view that stands in the content's place, in the `'replace'` modes. */
  replacement?: 'loading' | 'error';
}

export function chooseScene(
  status: AsyncStatus,
  { resolution, context }: LiveResolution,
  mutationFailure: MutationFailure | undefined,
  { showFetching = false, showMutations = true }: DisplayOptions,
): Scene {
  const { queryState, mutationState, required } = resolution;
  if (status !== 'success' && status !== 'empty') return { status, error: queryState.error };

  const scene: Scene = { status };

  if (queryState.hasError) {
    const reason = required.states.find(hasFailed)?.failure ?? 'refresh';
    scene.queryNotice = { reason, error: queryState.error };
  } else if (queryState.isPaused) {
    scene.queryNotice = { reason: 'offline' };
  }

  if (showFetching && context.isFetching) {
    scene.activity = 'refreshing';
    if (showFetching === 'replace') scene.replacement = 'loading';
  }

  if (showMutations && mutationState.isFetching) {
    scene.activity = 'saving';
    if (showMutations === 'replace') scene.replacement = 'loading';
  }

  if (showMutations && mutationFailure) {
    scene.mutationNotice = { reason: 'mutation', ...mutationFailure };
    if (showMutations === 'replace') scene.replacement = 'error';
  } else if (showMutations && mutationState.isPaused && !queryState.isPaused) {
    scene.mutationNotice = { reason: 'offline' };
  }

  return scene;
}
