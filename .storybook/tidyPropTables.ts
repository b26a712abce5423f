import type { ArgTypesEnhancer, StrictInputType } from 'storybook/internal/types';

export const tidyPropTables: ArgTypesEnhancer = ({ argTypes }) =>
  Object.fromEntries(Object.entries(argTypes).map(([name, argType]) => [name, tidy(argType)]));

function tidy(argType: StrictInputType): StrictInputType {
  // A string default is quoted in the JSDoc, and then again by Storybook.
  const summary = argType.table?.defaultValue?.summary?.replace(/^"('.*')"$/, '$1');
  const table = { ...argType.table, defaultValue: summary ? { summary } : undefined };
  if (!table.type?.summary?.startsWith('Slot<')) return { ...argType, table };

  // A slot's type unfolds into lines of type parameters, and its useful control is text.
  const type = { summary: 'ReactNode | (context) => ReactNode' };
  return { ...argType, control: { type: 'text' }, table: { ...table, type } };
}
