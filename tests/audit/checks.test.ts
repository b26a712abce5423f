// Each check has screens that trip it, and screens much like them that must not.
import { describe, expect, test } from 'vitest';
import { checks, judge } from '../../src/audit/checks/judge';

/** `# ` starts a heading, `> ` a text in an aside, and `[ ]` holds a button. */
function screen(...parts) {
  const lines = parts.filter((part) => typeof part === 'string');
  const texts = lines.map((line) => ({
    words: line.replace(/^[#>] |^\[(?!object)(.*)\]$/, '$1'),
    kind: line.startsWith('# ') ? 'heading' : /^\[(?!object)/.test(line) ? 'control' : 'body',
    isAside: line.startsWith('> '),
  }));
  const controls = texts.filter(({ kind }) => kind === 'control').map(({ words }) => words);
  const extras = parts.find((part) => typeof part === 'object');
  return { texts, controls, spoken: [], loaders: 0, bones: 0, graphics: 0, ...extras };
}
const visit = (...screens) => ({ screens, attempts: 1 });

const rows = ['Alder & Finch', 'Brightwater Studio', 'Dunmore Books'];
const loaded = screen('# Orders', ...rows);
const spinner = screen('# Orders', { loaders: 1 });
const empty = screen('# Orders', 'No orders yet');
const alert = screen('# Orders', 'Could not load', '[Try again]', { spoken: ['Could not load'] });
const toasted = ({ texts, ...rest }) => ({
  ...rest,
  texts: [...texts, ...screen('Could not load').texts],
  controls: ['Retry'],
  spoken: ['Could not load'],
});

/** The findings of a story that is right but for `changes`. */
function findings({ answer = 'rows', isPolled = false, ...changes }) {
  const states = {
    real: loaded,
    requestPending: spinner,
    requestEmpty: empty,
    requestFails: alert,
    ...changes,
  };
  const visits = Object.entries(states).map(([state, seen]) => [
    state,
    seen && (seen.screens ? seen : visit(...[seen].flat())),
  ]);
  return judge({ endpoint: { answer }, isPolled, ...Object.fromEntries(visits) }).map(
    ({ level, check }) => `${level} ${check}`,
  );
}

const record = { answer: 'record', requestEmpty: undefined };
const status = { ...record, real: screen('Operational'), refetchFails: screen('Down') };
const cases = {
  crash: [
    ['Storybook catches an error', { requestFails: screen({ crash: 'Boom' }) }, 'error'],
    ['a TypeError is shown', { requestFails: screen('rows.map is not a function') }, 'error'],
    ['it crashes while waiting', { requestPending: screen({ crash: '' }) }, 'error'],
    [
      'a lost connection is named',
      { requestFails: { ...toasted(screen('# Orders', 'TypeError: Failed to fetch')) } },
    ],
  ],
  'crash-on-empty': [
    ['a first row is counted on', { requestEmpty: screen({ crash: 'Boom' }) }, 'warning'],
    [
      'a boundary hides the mistake',
      { requestEmpty: { ...visit(alert), loggedMistake: 'TypeError' } },
      'warning',
    ],
    [
      'a mistake is logged, and the empty state shows',
      { requestEmpty: { ...visit(empty), loggedMistake: 'TypeError' } },
    ],
  ],
  'request-storm': [
    ['it never pauses', { requestFails: { ...visit(spinner), isStorm: true } }, 'error'],
    ['it backs off', { requestFails: { ...visit(alert), attempts: 17, isRetrying: true } }],
  ],
  'junk-text': [
    ['an average of no rows', { requestEmpty: screen('# Orders', '$NaN') }, 'error'],
    ['an error object', { requestFails: screen('[object Object]') }, 'error'],
    ['a name that has not come', { requestPending: screen('Hello, undefined') }, 'error'],
    ['a unit follows at once', { requestFails: screen('NaNGB used') }, 'error'],
    ['it is German for zero', { requestEmpty: screen('Sie haben null Bestellungen') }],
    ['a word that only contains junk', { requestEmpty: screen('Ask Nancy to annul it') }],
    [
      'the story says it as it is',
      { real: screen('# null', ...rows), requestEmpty: screen('# null', 'None') },
    ],
  ],
  'endless-loader': [
    ['a spinner stays', { requestFails: spinner }, 'error'],
    ['a spinner outlives a toast', { requestFails: [toasted(spinner), spinner] }, 'error'],
    [
      'words stay, in any language',
      { requestPending: screen('Hämtar…'), requestFails: screen('Hämtar…') },
      'error',
    ],
    [
      'a still skeleton stays',
      { requestPending: screen({ bones: 3 }), requestFails: screen({ bones: 3 }) },
      'error',
    ],
    [
      'a script adds the dots',
      {
        requestPending: screen('Loading.'),
        requestFails: [screen('Loading'), screen('Loading...')],
      },
      'error',
    ],
    [
      'a line stays that only the wait has',
      { requestPending: screen('Wczytywanie'), requestFails: screen('Wczytywanie') },
      'warning',
    ],
    [
      'a picture stays that only the wait has',
      {
        requestPending: screen('# Orders', { graphics: 1 }),
        requestFails: screen('# Orders', { graphics: 1 }),
      },
      'warning',
    ],
    ['no rows keep the spinner', { requestEmpty: spinner }, 'warning'],
    ['a spinner is held for a while after no rows', { requestEmpty: [spinner, empty] }],
    ['the empty state has a moving picture', { requestEmpty: { ...empty, loaders: 1 } }],
    ['it spins until its last retry', { requestFails: [spinner, alert] }],
    ['it polls, and spins between failures', { requestFails: [spinner, alert, spinner] }],
    ['it says that it is trying again', { requestFails: toasted(spinner) }],
  ],
  'false-empty': [
    ['a failure looks empty', { requestFails: empty }, 'warning'],
    ...[
      ['No problems reported'],
      ['Sorry, we couldn’t find any'],
      ['Oops!', 'Your cart is empty'],
    ].map((lines) => [
      `the empty state says "${lines[0]}"`,
      { requestEmpty: screen(...lines), requestFails: screen(...lines) },
      'warning',
    ]),
    ['no rows are taken for a failure', { requestEmpty: alert }],
    ['a wait looks empty', { requestPending: empty }, 'warning'],
    [
      'a count is zero',
      {
        real: screen('3 orders'),
        requestEmpty: screen('0 orders'),
        requestFails: screen('0 orders'),
      },
      'warning',
    ],
    [
      'a record is said not to exist',
      { ...record, requestFails: screen('No profile found') },
      'warning',
    ],
    [
      'the story is its own empty state',
      { answer: 'no-rows', real: empty, requestEmpty: undefined, requestFails: empty },
      'warning',
    ],
    ['a toast came first', { requestFails: [toasted(empty), empty] }, 'hint'],
    ['a message stays beside it', { requestFails: toasted(empty) }],
    ['a spinner stands beside it', { requestPending: { ...empty, loaders: 1 } }],
  ],
  blank: [
    ['a list gives way to nothing', { requestFails: screen() }, 'warning'],
    [
      'a lone banner hides',
      {
        ...record,
        real: screen('Free shipping'),
        requestPending: screen('…'),
        requestFails: screen(),
      },
      'hint',
    ],
    [
      'a strip hides, heading and all',
      { requestPending: screen('Hi'), requestEmpty: screen() },
      'hint',
    ],
    ['only an icon is drawn for no rows', { requestEmpty: screen({ graphics: 1 }) }],
  ],
  'lost-data': [
    ['the rows give way to the error', { refetchFails: alert }, 'warning'],
    ['the rows stay', { refetchFails: toasted(loaded) }],
    ['the rows stay, and nothing is said', { refetchFails: loaded }],
    ['a status changes when its poll fails', { ...status, isPolled: true }],
    ['the same line is not polled', status, 'warning'],
    ['a polled record is wiped', { ...record, isPolled: true, refetchFails: alert }, 'warning'],
  ],
  'no-message': [
    ['a heading is left alone', { requestFails: screen('# Orders') }, 'warning'],
    [
      'a balance shows as zero',
      { ...record, real: screen('Balance', '$420'), requestFails: screen('Balance', '$0.00') },
      'warning',
    ],
    [
      'a greeting lacks its name',
      { ...record, real: screen('Hello, Imogen Hale!'), requestFails: screen('Hello, !') },
      'warning',
    ],
    [
      'a gallery has no pictures',
      { real: screen('# Orders', { graphics: 6 }), requestFails: screen('# Orders') },
      'warning',
    ],
    [
      'a part goes with its heading',
      {
        real: screen('A notebook', '# See also', ...rows),
        requestEmpty: screen('A notebook'),
        requestFails: screen('A notebook'),
      },
      'hint',
    ],
    [
      'an aside goes',
      { real: screen('Hi', ...rows.map((row) => `> ${row}`)), requestFails: screen('Hi') },
      'hint',
    ],
    [
      'a saved copy has most of the rows',
      { requestFails: screen('# Orders', ...rows.slice(1)) },
      'hint',
    ],
    [
      'a default stands in for a record',
      {
        ...record,
        real: screen('Imogen Hale'),
        requestPending: screen('Guest'),
        requestFails: screen('Guest'),
      },
      'hint',
    ],
    [
      'a line that had no loader goes',
      {
        ...record,
        real: screen('Hi', ...rows),
        requestPending: screen('Hi'),
        requestFails: screen('Hi'),
      },
      'hint',
    ],
    [
      'another part has the same message already',
      { real: toasted(loaded), requestFails: { ...toasted(alert), spoken: ['Failed'] } },
    ],
    [
      'another part has the same message, and is there with no rows too',
      {
        real: toasted(loaded),
        requestEmpty: toasted(empty),
        requestFails: { ...toasted(alert), spoken: ['Failed'] },
      },
    ],
    ['it had the data already', { requestPending: loaded, requestFails: loaded }],
    ['a toast came and went', { requestFails: [toasted(screen('# Orders')), screen('# Orders')] }],
    [
      'only the time has changed',
      { real: screen('At 10:15', ...rows), requestFails: screen('At 10:17', ...rows) },
    ],
  ],
  silent: [
    ['the message is plain text', { requestFails: { ...alert, spoken: [] } }, 'hint'],
    [
      'a live region tells of it in other words',
      { requestFails: { ...alert, spoken: ['Failed'] } },
    ],
  ],
  'no-retry': [
    ['there is no button', { requestFails: { ...alert, controls: [] } }, 'hint'],
    [
      'it tries again by itself',
      { requestFails: { ...visit({ ...alert, controls: [] }), isRetrying: true } },
    ],
  ],
};

test('a spinner for no rows does not hide that it also stays after a failure', () => {
  expect(findings({ requestEmpty: spinner, requestFails: spinner })).toEqual([
    'error endless-loader',
    'warning endless-loader',
  ]);
});

describe.each(checks)('$id', ({ id }) => {
  test.each(
    cases[id].map(([name, changes, level]) => [name, level ?? 'no finding', changes, level]),
  )('%s: %s', (_name, _outcome, changes, level) => {
    expect(findings(changes)).toEqual(level ? [`${level} ${id}`] : []);
  });
});
