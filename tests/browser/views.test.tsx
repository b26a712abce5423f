// One suite for every view. The theming guide is its source of truth for names.
import MuiButton from '@mui/material/Button';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { render } from '@testing-library/react';
import {
  AsyncViewProvider,
  Empty,
  ErrorPanel,
  Fetching,
  Loader,
  Notice,
  Skeleton,
} from 'async-state-views';
import stylesheet from 'async-state-views/styles.css?inline';
import { createRef } from 'react';
import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import guide from '../../docs/theming.md?raw';
import { view } from '../support/screen';

const noop = () => {};
const codeIn = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, code]) => code);
const rowsOf = (pattern) =>
  guide
    .split('\n')
    .filter((line) => pattern.test(line))
    .map((line) => line.split('|').slice(1, -1).map(codeIn));

/** Props that, taken together, bring out every part of each view. */
const specimens = {
  Loader: [Loader, [{ slowAfter: 1 }, { progress: 0.5 }]],
  ErrorPanel: [ErrorPanel, [{ error: new TypeError('crash'), onRetry: noop, headingLevel: 2 }]],
  Empty: [Empty, [{ actions: 'act' }, { illustration: 'picture' }]],
  Fetching: [Fetching, [{}]],
  Notice: [Notice, [{ onRetry: noop }]],
  Skeleton: [Skeleton, [{}]],
};

describe.each(Object.entries(specimens))('%s', (name, [View, variants]) => {
  const [[, [dataName], attributes, parts]] = rowsOf(new RegExp(`^\\| \`${name}\``));
  const renderAll = (props) =>
    render(variants.map((variant, key) => <View key={key} {...variant} {...props} />)).container;

  test('takes a ref, a class name, a style and DOM props on its root', () => {
    const ref = createRef();
    render(<View ref={ref} className="mine" style={{ order: 3 }} id="it" data-test="yes" />);
    expect(ref.current).toBe(view(dataName));
    expect(ref.current).toHaveClass('asv-view', `asv-${dataName}`, 'mine');
    expect([ref.current.style.order, ref.current.id, ref.current.dataset.test]).toEqual([
      '3',
      'it',
      'yes',
    ]);
  });

  test('has the documented data attributes and no others, and leaks no prop', () => {
    const root = renderAll().firstChild;
    const names = root
      .getAttributeNames()
      .filter((attribute) => !/^(class|style|role|aria-.*)$/.test(attribute));
    expect(names.sort()).toEqual(['data-async-view', 'data-size', ...attributes].sort());
    expect(root.dataset.size).toBe('section');
  });

  test('has the documented parts, each with our class and yours', async () => {
    const classNames = Object.fromEntries(['root', ...parts].map((part) => [part, `my-${part}`]));
    const container = renderAll({ classNames });
    const classesOfParts = () =>
      new Set([...container.querySelectorAll('.asv-view [class]')].map((part) => part.className));
    await expect
      .poll(classesOfParts)
      .toEqual(new Set(parts.map((part) => `asv-${part} my-${part}`)));
    expect(container.firstChild).toHaveClass('my-root');
  });

  test('is phrasing content at the inline size', () => {
    const tags = [...renderAll({ size: 'inline' }).querySelectorAll('*')].map(
      ({ localName }) => localName,
    );
    expect(tags.filter((tag) => !/^(span|svg|path|button|progress|bdi)$/.test(tag))).toEqual([]);
  });
});

describe('tokens', () => {
  const tokens = rowsOf(/^\| `--asv-/).map(([[property], [key]]) => ({ property, key }));
  const valueFor = (key) =>
    /radius|space|fontSize/.test(key) ? '11px' : key === 'titleFont' ? 'cursive' : 'rgb(1, 2, 3)';
  const views = (
    <>
      <ErrorPanel error={new TypeError('crash')} onRetry={noop} />
      <Empty />
      <Notice />
    </>
  );

  function looksOf(element) {
    const { container } = render(element);
    return [...container.querySelectorAll('.asv-view, .asv-view *')].map((part) => {
      const { color, backgroundColor, borderColor, borderRadius, padding, fontSize, fontFamily } =
        getComputedStyle(part);
      return [
        color,
        backgroundColor,
        borderColor,
        borderRadius,
        padding,
        fontSize,
        fontFamily,
      ].join();
    });
  }

  test('the stylesheet reads exactly the documented ones, and sets none', () => {
    expect(new Set(stylesheet.match(/--asv-[\w-]+/g))).toEqual(
      new Set(tokens.map(({ property }) => property)),
    );
    expect(stylesheet).not.toMatch(/--asv-[\w-]+\s*:/);
  });

  test.each(tokens)(
    '$property changes the look, the same from an ancestor and from the provider',
    ({ property, key }) => {
      const fromAncestor = looksOf(<div style={{ [property]: valueFor(key) }}>{views}</div>);
      expect(fromAncestor).not.toEqual(looksOf(views));
      expect(fromAncestor).toEqual(
        looksOf(<AsyncViewProvider theme={{ [key]: valueFor(key) }}>{views}</AsyncViewProvider>),
      );
    },
  );

  test('colorScheme="system" follows the browser', async () => {
    const inScheme = (scheme) =>
      looksOf(<AsyncViewProvider colorScheme={scheme}>{views}</AsyncViewProvider>);
    expect(inScheme('light')).not.toEqual(inScheme('dark'));
    for (const colorScheme of ['light', 'dark']) {
      await commands.emulateMedia({ colorScheme });
      expect(inScheme('system')).toEqual(inScheme(colorScheme));
    }
  });
});

describe('the recipes in the guide', () => {
  const cssUnder = (heading) => guide.split(`### ${heading}`)[1].match(/```css\n([^`]+)/)[1];
  const styleOf = (selector) => getComputedStyle(document.querySelector(selector));

  test('shadcn/ui: its variables reach the views, also below its `dark` class', () => {
    const host =
      ':root { --destructive: rgb(200, 0, 0); --radius: 10px } .dark { --destructive: rgb(255, 99, 99) }';
    render(
      <div className="dark">
        <style>{host + cssUnder('shadcn/ui')}</style>
        <ErrorPanel onRetry={noop} />
      </div>,
    );
    expect([styleOf('.asv-icon').color, styleOf('.asv-button').borderRadius]).toEqual([
      'rgb(255, 99, 99)',
      '10px',
    ]);
  });

  test('MUI: its palette and its button are used', () => {
    const theme = createTheme({
      cssVariables: true,
      palette: { error: { main: 'rgb(200, 0, 0)' } },
    });
    render(
      <ThemeProvider theme={theme}>
        <style>{cssUnder('MUI')}</style>
        <AsyncViewProvider components={{ Button: MuiButton }}>
          <ErrorPanel onRetry={noop} />
        </AsyncViewProvider>
      </ThemeProvider>,
    );
    expect(styleOf('.asv-icon').color).toBe('rgb(200, 0, 0)');
    expect(styleOf('button').textTransform).toBe('uppercase');
  });
});
