import type { ReactNode } from 'react';

interface Addon {
  type: 'tool' | 'panel';
  title: string;
  match?: (where: { viewMode?: string }) => boolean;
  render: (props: { active?: boolean }) => ReactNode;
}

/** The part of Storybook's manager API that the addon uses. */
interface ManagerApi {
  addons: {
    register(id: string, setUp: () => void): void;
    add(id: string, addon: Addon): void;
    getChannel(): { last(event: string): unknown[] | undefined };
  };
  useChannel(listeners: Record<string, (payload: never) => void>): unknown;
  useGlobals(): [
    globals: Record<string, unknown>,
    update: (changes: Record<string, unknown>) => void,
    storyGlobals?: Record<string, unknown>,
  ];
  useGlobalTypes(): Record<string, unknown>;
  useStorybookState(): { storyId?: string; previewInitialized?: boolean; refId?: string };
}

/**
 * The manager's builder turns an import of the API into a read of this global. No one name for that
 * import works from Storybook 8.6 to 11, but the global does.
 */
export const managerApi = (globalThis as unknown as { __STORYBOOK_API__: ManagerApi })
  .__STORYBOOK_API__;
