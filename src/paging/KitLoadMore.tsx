'use client';

import { forwardRef, useContext, useImperativeHandle, useRef, type ElementType } from 'react';
import { DefaultsContext } from '../provider/DefaultsContext.js';
import { joinWords } from '../provider/joinWords.js';
import { createTranslate } from '../provider/messages.js';
import { viewWords } from '../provider/viewWords.js';
import { ScopeContext } from '../switch/ViewScope.js';
import { createAction } from '../views/actions/createAction.js';
import type { LoadMoreProps } from './loadMoreProps.js';
import { elementProps, useLoadMore } from './useLoadMore.js';

/**
 * The end of a paged list, drawn with the kit of the view that it is in: its `Button`, its `Loader`
 * while a page comes, and its `Notice` after a failure.
 */
export const KitLoadMore = /* @__PURE__ */ forwardRef<HTMLElement, LoadMoreProps>(
  function LoadMore(given, ref) {
    const kit = useContext(ScopeContext)?.kit;
    if (!kit) {
      throw new Error(
        'async-state-views: put this `LoadMore` in the children of your `AsyncView`, whose views it draws with. In a table, give it a row of its own.',
      );
    }
    const defaults = useContext(DefaultsContext) ?? {};
    const { size = defaults.size ?? 'section', className, classNames, ...props } = given;
    const root = useRef<HTMLElement>(null);
    useImperativeHandle(ref, () => root.current!);
    const { offer, isBusy, hasFailed, error, ending, press, frame } = useLoadMore(given, kit, root);

    const { Notice, Loader, Button = 'button' } = { ...kit.components, ...defaults.components };
    const presets = defaults.componentProps;
    const Block = (size === 'inline' ? 'span' : 'div') as ElementType;
    const translate = createTranslate(defaults.messages, viewWords);
    const action = offer && createAction({ defaults, translate }, offer, press, { isBusy });

    return frame(
      <Block
        // With the last page it is another element, so that the focus goes to the new rows.
        key={`${!!ending}`}
        ref={root}
        className={joinWords(classNames?.root, className) || undefined}
        data-async-view="load-more"
        {...elementProps(props)}
      >
        {action && <Button className={classNames?.button} {...presets?.Button} {...action.props} />}
        {action && isBusy && (
          <Loader {...presets?.Loader} size="inline" label={translate('loading')} />
        )}
        {hasFailed && (
          <DefaultsContext.Provider
            value={{ ...defaults, kitDescriber: kit.describeError, host: root }}
          >
            <Notice
              {...presets?.Notice}
              size={size}
              reason="next-page"
              error={error}
              onRetry={press}
              isRetrying={isBusy}
            />
          </DefaultsContext.Provider>
        )}
        {ending}
      </Block>,
    );
  },
);
