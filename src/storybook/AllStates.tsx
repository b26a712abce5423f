import type { CSSProperties, ReactElement } from 'react';
import { ForceAsyncState, type ForceAsyncStateProps } from '../testing/ForceAsyncState.js';
import { stateTitles, toolbarStates } from '../testing/storyStates.js';

const grid: CSSProperties = {
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fit, minmax(min(24rem, 100%), 1fr))',
  gap: 24,
  // A centred story has no width to fill, and takes this.
  inlineSize: '90vw',
  maxInlineSize: '100%',
};
// It brings its own background, since the page's may be light or dark.
const caption: CSSProperties = {
  inlineSize: 'fit-content',
  marginBlockEnd: 8,
  padding: '2px 8px',
  borderRadius: 4,
  background: '#596070',
  color: '#fff',
  font: '600 12px/1.5 sans-serif',
};

/** Its children once in each state, side by side. */
export function AllStates(props: Omit<ForceAsyncStateProps, 'status'>): ReactElement {
  return (
    <div style={grid}>
      {toolbarStates.map((state) => (
        <figure key={state} aria-label={stateTitles[state]} style={{ margin: 0, minInlineSize: 0 }}>
          <figcaption style={caption}>{stateTitles[state]}</figcaption>
          <ForceAsyncState {...props} status={state} />
        </figure>
      ))}
    </div>
  );
}
