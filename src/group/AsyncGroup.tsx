'use client';

import {
  useCallback,
  useContext,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { DefaultsContext } from '../provider/DefaultsContext.js';
import { useParent } from '../dom/useParent.js';
import type { ExtendedDefaults } from '../switch/extensions.js';
import { GroupContext, GroupMember, type Group, type MemberFailure } from './GroupMember.js';
import { GroupNotice } from './GroupNotice.js';

export interface AsyncGroupProps {
  children?: ReactNode;
}

/**
 * When two or more views inside it fail, shows one notice that retries them all. It adds no wrapper.
 *
 * Use it around a dashboard, where one outage would otherwise give each card a button of its own.
 */
export function AsyncGroup({ children }: AsyncGroupProps): ReactElement {
  const outer = useContext(DefaultsContext);
  const defaults = useMemo((): ExtendedDefaults => ({ ...outer, GroupMember }), [outer]);

  // The set is changed in place, so that a view's coming or going costs the same at any size.
  const [{ failures }, setFailures] = useState({ failures: new Set<MemberFailure>() });
  const [parent, marker] = useParent();
  const isFailing = failures.size > 1;
  const join = useCallback(
    (failure: MemberFailure) => {
      setFailures({ failures: failures.add(failure) });
      return () => {
        failures.delete(failure);
        setFailures({ failures });
      };
    },
    [failures],
  );
  const noticeStart = useRef<HTMLTemplateElement>(null);
  const group = useMemo(
    (): Group => ({ isFailing, join, parent, noticeStart }),
    [isFailing, join, parent],
  );

  return (
    <DefaultsContext.Provider value={defaults}>
      {marker}
      <GroupNotice failures={isFailing ? [...failures] : []} start={noticeStart} />
      <GroupContext.Provider value={group}>{children}</GroupContext.Provider>
    </DefaultsContext.Provider>
  );
}
