import type { ReactElement } from 'react';
import type { FirstDescriber } from '../errors/describeWith.js';
import { withErrorRules, type ErrorRules } from '../errors/withErrorRules.js';
import type { Messages } from '../provider/messages.js';
import type { Components } from '../provider/options.js';
import { createReader, type ReadSource } from '../sources/readSource.js';
import type { Adapter, BuiltInAdapter } from '../sources/sourceState.js';
import { withResetKeys, type ResetRules, type WithholdLeftover } from '../sources/withResetKeys.js';
import type { ViewModel } from './useViews.js';

declare const process: { env: { NODE_ENV?: string } };

const viewNames = ['Loader', 'ErrorPanel', 'Empty', 'Notice', 'Fetching'] as const;

/** One of the package's own adapters, such as `tanstackAdapter`. */
export type NamedAdapter = Pick<BuiltInAdapter, 'library'>;

/** What a switch is made of. */
export interface AsyncKit {
  /** The five views. `Button` is optional, and is what `LoadMore` draws its button with. */
  components: Components & Required<Pick<Components, (typeof viewNames)[number]>>;
  /** The named adapters and your own, in any order. Only these are bundled. */
  adapters: readonly (NamedAdapter | Adapter<never>)[];
  /**
   * Tells the kinds of failure apart, for announcements, groups and `dropDataOn`. Pass the package's
   * `describeError`, or a function of your own. Without it a failure is announced in general words.
   */
  describeError?: FirstDescriber | undefined;
}

/** What `hookAdapter` brings for `resetKeys`, since no library needs it. */
export interface HookKeyRules {
  withholdLeftover: WithholdLeftover;
  afterEffects: (model: ViewModel) => ReactElement | undefined;
}

/** A kit as the switch uses it. */
export interface Kit extends Omit<AsyncKit, 'adapters'> {
  afterEffects: HookKeyRules['afterEffects'] | undefined;
  readSource: ReadSource<ErrorRules & ResetRules>;
  /** Whether the views are the package's, and so its stylesheet is on the page. */
  isBuiltIn?: boolean;
}

export function prepareKit(kit: AsyncKit): Kit {
  if (process.env.NODE_ENV !== 'production') checkKit(kit);
  // The public type of an adapter hides how it reads.
  const adapters = kit.adapters as readonly (BuiltInAdapter & Partial<HookKeyRules>)[];
  const hook = adapters.find(({ library }) => library === 'hook');
  const readWithErrors = withErrorRules(createReader(adapters), kit.describeError);
  const readSource = withResetKeys(readWithErrors, hook?.withholdLeftover);
  return { ...kit, readSource, afterEffects: hook?.afterEffects };
}

function checkKit(kit: AsyncKit): void {
  const missing = viewNames.filter((name) => !kit?.components?.[name]);
  if (missing.length > 0) {
    throw new TypeError(
      `async-state-views: add ${missing.join(', ')} to the kit's \`components\`.`,
    );
  }
  if (!Array.isArray(kit.adapters) || !kit.adapters.every((adapter) => 'read' in Object(adapter))) {
    throw new TypeError(
      "async-state-views: the kit's `adapters` must be a list of adapters, such as `[tanstackAdapter]`.",
    );
  }
}

/** The package's `describeError` brings the English for its kinds. */
export function wordsOf({
  describeError,
}: Pick<Kit, 'describeError'>): Partial<Messages> | undefined {
  return (describeError as { words?: Partial<Messages> } | undefined)?.words;
}
