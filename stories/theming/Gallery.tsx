import { Empty, ErrorPanel, Fetching, Loader, Notice, Skeleton } from 'async-state-views';
import type { ReactElement } from 'react';
import { Specimen } from '../demo/Card.tsx';

const nothing = () => {};

/** The three views that stand in for content, at one size. */
export function MainViews({ size }: { size: 'section' | 'page' }): ReactElement {
  return (
    <>
      <Specimen name={`Loader ${size}`}>
        <Loader size={size} slowAfter={0} />
      </Specimen>
      <Specimen name={`ErrorPanel ${size}`}>
        <ErrorPanel size={size} error={{ status: 500 }} onRetry={nothing} />
      </Specimen>
      <Specimen name={`Empty ${size}`}>
        <Empty size={size} kind={size === 'page' ? 'done' : 'first-use'} />
      </Specimen>
    </>
  );
}

export function Notices(): ReactElement {
  return (
    <Specimen name="Notice" isWide>
      <Notice onRetry={nothing} onDismiss={nothing} />
      <Notice reason="mutation" onDismiss={nothing} />
      <Notice reason="offline" />
    </Specimen>
  );
}

function SkeletonSpecimen(): ReactElement {
  return (
    <Specimen name="Skeleton">
      <div className="stack" style={{ width: '100%' }}>
        <Skeleton shape="block" height="3.5rem" />
        <div className="bar">
          <Skeleton shape="circle" />
          <Skeleton lines={2} className="grow" />
        </div>
      </div>
    </Specimen>
  );
}

export function Gallery(): ReactElement {
  return (
    <div className="grid">
      <MainViews size="section" />
      <Specimen name="Loader progress">
        <Loader progress={0.64} slowAfter={0} />
      </Specimen>
      <SkeletonSpecimen />
      <Specimen name="Fetching">
        <Fetching />
        <p className="figure">214</p>
      </Specimen>
      <Specimen name="Loader compact">
        <Loader compact slowAfter={0} />
      </Specimen>
      <Specimen name="ErrorPanel compact">
        <ErrorPanel compact error={{ status: 500 }} onRetry={nothing} />
      </Specimen>
      <Specimen name="Empty compact">
        <Empty compact />
      </Specimen>
      <Notices />
      <Specimen name="inline" isWide>
        <ul className="rows">
          <li>
            <Loader size="inline" slowAfter={0} />
          </li>
          <li>
            <ErrorPanel size="inline" kind="network" onRetry={nothing} />
          </li>
          <li>
            <Empty size="inline" kind="no-results" />
          </li>
          <li>
            <Notice size="inline" onRetry={nothing} />
          </li>
          <li>
            <p>
              <Fetching size="inline" />
              214 <Skeleton size="inline" />
            </p>
          </li>
        </ul>
      </Specimen>
      <MainViews size="page" />
    </div>
  );
}
