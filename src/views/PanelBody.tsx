import type { ElementType, ReactElement } from 'react';
import type { PanelContent } from '../provider/viewProps.js';
import { space } from '../dom/ownText.js';
import type { View } from './useView.js';

interface PanelBodyProps extends PanelContent {
  view: View;
}

/** The anatomy that `Empty` and `ErrorPanel` share. */
export function PanelBody({
  view: { Block, part, isInline },
  icon,
  title,
  description,
  actions,
  headingLevel,
}: PanelBodyProps): ReactElement {
  const Title: ElementType = headingLevel && !isInline ? `h${headingLevel}` : Block;

  return (
    <>
      {icon && <span className={part('icon')}>{icon}</span>}
      {space}
      {title && <Title className={part('title')}>{title}</Title>}
      {space}
      {description && (
        // It may be the server's sentence, in another direction than the page.
        <Block className={part('description')} dir="auto">
          {description}
        </Block>
      )}
      {space}
      {actions && <Block className={part('actions')}>{actions}</Block>}
    </>
  );
}
