import { dataKeysOf } from '../../findData.js';
import { hasFailed, isFetching, type Source } from '../../sourceState.js';

const logged = /* @__PURE__ */ new Set<string>();

/**
 * A result whose data cannot be told is a failure, since a blank or Empty would hide the mistake. It
 * does not throw, because a result may turn out so long after it was first read.
 */
export function unlessDoubtful(source: Source, name: string, previous?: Source): Source {
  const doubt = source.doubt ?? (source.data === undefined ? doubtAboutData(source) : undefined);
  if (!doubt) return source;
  const isWaiting = !source.doubt && !source.hasData && (isFetching(source) || source.isPaused);
  if (isWaiting || hasFailed(source)) return { ...source, hasData: false };

  const message = `async-state-views: \`${name}\` ${doubt}`;
  if (!logged.has(message)) console.error(message);
  logged.add(message);

  const isRepeat = previous?.error instanceof TypeError && previous.error.message === message;
  const error = isRepeat ? previous.error : new TypeError(message);
  return { ...source, hasData: false, isFetching: false, error, retry: undefined };
}

function doubtAboutData({ adapter, fields }: Source): string | undefined {
  if (!fields) return undefined;
  const keys = dataKeysOf(fields, { isOtherHook: adapter?.library === 'hook' });
  if (keys.length < 2 || keys.every((key) => fields[key] === undefined)) return undefined;
  return `has data that could be ${keys.join(' or ')}. Say which, as in \`{ ...result, data: result.${keys[0]} }\`.`;
}
