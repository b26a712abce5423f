import { Markdown } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';

/** Shows a page of `docs/`, with its links to other pages turned into links to theirs here. */
export function Guide({ source }: { source: string }): ReactElement {
  return (
    <Markdown>{source.replace(/]\(([\w-]+)\.md\)/g, '](?path=/docs/guides-$1--docs)')}</Markdown>
  );
}
