import { useState, type Dispatch, type SetStateAction } from 'react';

/** A `held` loader has just become visible, and stays even if the load ends. */
export type LoaderStage = 'off' | 'hidden' | 'held' | 'visible' | 'slow';

export type SetLoaderStage = Dispatch<SetStateAction<LoaderStage>>;

/** Turns the loader on and off with the load. A clock moves it through the stages in between. */
export function useLoaderStage(isLoading: boolean): [LoaderStage, SetLoaderStage] {
  const [stage, setStage] = useState<LoaderStage>(isLoading ? 'hidden' : 'off');
  const isShown = isLoading || stage === 'held';
  if (isShown === (stage === 'off')) setStage(isShown ? 'hidden' : 'off');
  return [stage, setStage];
}
