import type { ArgTypesEnhancer } from 'storybook/internal/types';

/** A slot's type unfolds into lines of type parameters, and its useful control is text. */
export const simplifySlots: ArgTypesEnhancer = ({ argTypes }) =>
  Object.fromEntries(
    Object.entries(argTypes).map(([name, argType]) => {
      if (!argType.table?.type?.summary?.startsWith('Slot<')) return [name, argType];
      const type = { summary: 'ReactNode | (context) => ReactNode' };
      return [name, { ...argType, control: { type: 'text' }, table: { ...argType.table, type } }];
    }),
  );
