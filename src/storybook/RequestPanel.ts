// No JSX: before Storybook 11 the manager shares its React, but not its JSX runtime.
import { createElement as h, type ChangeEvent, type CSSProperties, type ReactElement } from 'react';
import { planOf, requestStates, requestStateTitles } from '../requests/requestStates.js';
import { managerApi } from './managerApi.js';
import type { CountedEndpoint } from './requestReport.js';
import { useRequestReport } from './useRequestReport.js';

// Made from the text's colour, so that they suit any theme of the manager.
const line = '1px solid color-mix(in srgb, currentColor 14%, transparent)';
const styles = {
  table: { width: '100%', borderCollapse: 'collapse', fontSize: 13, textAlign: 'start' },
  cell: { padding: '8px 16px', borderBottom: line, textAlign: 'start', overflowWrap: 'anywhere' },
  menu: {
    padding: '4px 8px',
    border: line,
    borderRadius: 4,
    background: 'none',
    color: 'inherit',
    font: 'inherit',
  },
  option: { background: 'Canvas', color: 'CanvasText' },
  note: { margin: 16, fontSize: 13, lineHeight: 1.5, opacity: 0.8 },
} satisfies Record<string, CSSProperties>;

/** Lists the story's endpoints and how often each was asked, and sets a state for one or all. */
export function RequestPanel({ active }: { active?: boolean }): ReactElement | null {
  const [globals, updateGlobals, storyGlobals] = managerApi.useGlobals();
  const { endpoints = [] } = useRequestReport() ?? {};
  if (!active) return null;

  const plan = planOf(globals);
  const isFixed = 'asyncState' in (storyGlobals ?? {});
  if (endpoints.length === 0 && !plan) {
    const text =
      'This story has read nothing by fetch or XMLHttpRequest. Its GETs and GraphQL queries would be listed here.';
    return h('p', { style: styles.note }, text);
  }

  function row(label: string, count: string, slug = ''): ReactElement {
    const isChosen = plan && (!plan.request || plan.request === slug);
    const onChange = ({ target: { value } }: ChangeEvent<HTMLSelectElement>): void =>
      updateGlobals({ asyncState: value, asyncRequest: value === 'real' ? '' : slug });
    const menu = h(
      'select',
      {
        'aria-label': `State of ${label}`,
        style: styles.menu,
        value: isChosen ? plan.state : 'real',
        disabled: isFixed,
        onChange,
      },
      option('real', 'Real answer'),
      requestStates.map((state) => option(state, requestStateTitles[state])),
    );
    return h(
      'tr',
      { key: slug },
      h(
        'th',
        { scope: 'row', style: { ...styles.cell, fontWeight: 400 } },
        slug ? h('code', null, label) : label,
      ),
      h('td', { style: styles.cell }, count),
      h('td', { style: styles.cell }, menu),
    );
  }

  const titles = ['Endpoint', 'Asked', 'State'].map((title) =>
    h('th', { key: title, scope: 'col', style: styles.cell }, title),
  );
  return h(
    'div',
    null,
    h(
      'table',
      { style: styles.table },
      h('thead', null, h('tr', null, titles)),
      h(
        'tbody',
        null,
        endpoints.map((endpoint) => row(endpoint.label, countOf(endpoint), endpoint.slug)),
        row('All endpoints', ''),
      ),
    ),
    h(
      'p',
      { style: styles.note },
      isFixed
        ? 'This story sets its own state.'
        : 'A change loads the story again. A library that retries shows a failure only after its last attempt.',
    ),
  );
}

function option(value: string, title: string): ReactElement {
  return h('option', { key: value, value, style: styles.option }, title);
}

function countOf({ requests }: CountedEndpoint): string {
  return `${requests} ${requests === 1 ? 'time' : 'times'}`;
}
