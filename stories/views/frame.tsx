import type { Decorator } from '@storybook/react-vite';

export const inCard: Decorator = (Story, { parameters }) =>
  parameters.hasOwnCards ? (
    <Story />
  ) : (
    <div className="card">
      <Story />
    </div>
  );

export const sizeControl = {
  control: 'inline-radio',
  options: ['inline', 'section', 'page'],
} as const;
export const textControl = { control: 'text' } as const;
export const noControl = { control: false } as const;
