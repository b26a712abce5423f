import { useContext } from 'react';
import { DefaultsContext, type Defaults } from '../provider/DefaultsContext.js';
import { englishMessages } from '../provider/englishMessages.js';
import { createTranslate, type Translate } from '../provider/messages.js';

export interface Wording {
  defaults: Defaults;
  translate: Translate;
}

/** The provider's defaults and words, or the built-in ones where there is no provider. */
export function useWording(): Wording {
  const defaults = useContext(DefaultsContext) ?? {};
  return { defaults, translate: createTranslate(defaults.messages, englishMessages) };
}
