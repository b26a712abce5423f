import { AsyncViewProvider, type Theme } from 'async-state-views';
import { useState } from 'react';
import { expect } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { Card } from '../demo/Card.tsx';
import { MainViews, Notices } from './Gallery.tsx';

function providerCode(theme: Theme): string {
  const lines = Object.entries(theme).map(
    ([token, value]) => `    ${token}: ${JSON.stringify(value)},\n`,
  );
  return `<AsyncViewProvider\n  theme={{\n${lines.join('')}  }}\n>\n  <App />\n</AsyncViewProvider>`;
}

function ThemePlayground(tokens: Theme) {
  const theme: Theme = Object.fromEntries(Object.entries(tokens).filter(([, value]) => value));
  const code = providerCode(theme);
  const [copied, setCopied] = useState<string>();
  const copy = (
    <button
      className="button"
      onClick={() => navigator.clipboard.writeText(code).then(() => setCopied(code))}
    >
      {copied === code ? 'Copied' : 'Copy'}
    </button>
  );

  return (
    <div className="grid">
      <AsyncViewProvider theme={theme}>
        <MainViews size="section" />
        <Notices />
      </AsyncViewProvider>
      <Card title="Your theme" actions={copy} isWide>
        <pre className="snippet" dir="ltr">
          <code>{code}</code>
        </pre>
      </Card>
    </div>
  );
}

const colour = { control: 'color' } as const;
const text = { control: 'text' } as const;

/** Change the tokens under Controls, and copy the provider that gives the same look. */
const meta = preview.meta({
  title: 'Theming/Playground',
  component: ThemePlayground,
  parameters: { snapshot: { width: 1000 } },
  argTypes: {
    accent: colour,
    danger: colour,
    text: colour,
    muted: colour,
    surface: colour,
    border: colour,
    buttonBackground: colour,
    buttonText: colour,
    radius: text,
    space: text,
    fontSize: text,
    titleFont: text,
  },
});

export const Playground = meta.story({
  args: { accent: '#0e9384', buttonBackground: '#107569', buttonText: '#ffffff', radius: '12px' },
  async play({ canvas, args }) {
    const [button] = canvas.getAllByRole('button', { name: 'Try again' });
    await expect(getComputedStyle(button!).borderRadius).toBe(args.radius);
    await expect(canvas.getByText(/AsyncViewProvider/)).toHaveTextContent(
      `radius: "${args.radius}"`,
    );
  },
});
