// Positions in every host. They use no test runner, so that Chromium and Firefox run the same ones.
import { AsyncView, Skeleton } from 'async-state-views';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { orders } from '../../mocks/data';
import '../../.storybook/app/demo.css';
import { realContent } from '../../stories/demo/RealContent';
import { hosts } from '../../stories/hosts/hosts';
import { boxOf, check, checkInSight, checkSame, layoutOf, overlaps, until } from './checks';

const loaded = { data: orders, isLoading: false, refetch() {} };
const error = { status: 500 };
const situations = {
  settled: {},
  loading: { query: { isLoading: true }, delay: 0 },
  refresh: { query: { ...loaded, isFetching: true } },
  failedRefresh: { query: { ...loaded, error } },
  failedSave: { mutations: { save: { isLoading: false, error } } },
  error: { query: { ...loaded, data: undefined, error } },
};
const base = {
  query: loaded,
  showFetching: true,
  dim: 'fetching',
  fetchingDelay: 1,
  minDuration: 0,
};
const find = (selector) => document.querySelector(selector);

/** Gives `measure` a page, and a function that draws on it. */
async function onPage(measure, { dir = 'ltr', fromServer } = {}) {
  const page = document.body.appendChild(document.createElement('div'));
  Object.assign(page, { className: 'demo', dir });
  page.style.paddingTop = '40px';
  if (fromServer) page.innerHTML = renderToString(fromServer);
  let root;
  const draw = (element) =>
    flushSync(() => {
      if (fromServer && !root) root = hydrateRoot(page, element);
      else (root ??= createRoot(page)).render(element);
    });
  try {
    await document.fonts.load('1em "Inter Variable"');
    await measure(draw, page);
  } finally {
    root?.unmount();
    page.remove();
    scrollTo(0, 0);
  }
}

const hostIn = (name, situation) => hosts[name]({ ...base, ...situations[situation] });
const smallHosts = ['smallCard', 'fixedCard', 'wideFixedCard', 'flexRow'];
const scrollingHosts = ['scrollingPane', 'longPage', 'longTable'];

export const measures = {};

for (const name of Object.keys(hosts)) {
  for (const dir of ['ltr', 'rtl']) {
    const add = (title, measure) =>
      (measures[`${name}, ${dir}: ${title}`] = () =>
        onPage((draw, page) => measure((situation) => draw(hostIn(name, situation)), page), {
          dir,
        }));

    add('a refresh spans the host, dims it and moves nothing', async (show, page) => {
      show('settled');
      const layout = layoutOf(page);
      show('refresh');
      checkSame(layout);
      const host = find('[data-host]');
      const [bar, edge] = [boxOf(find('.asv-fetching')), boxOf(host)];
      const offsets = [
        bar.top - edge.top,
        bar.left - edge.left - host.clientLeft,
        bar.width - host.clientWidth,
      ];
      check(
        offsets.every((offset) => Math.abs(offset) <= 1.5),
        `the bar is off by ${offsets}`,
      );

      const content = layout
        .map(([element]) => element)
        .findLast((child) => child.parentNode === host);
      await until(() => check(getComputedStyle(content).opacity === '0.62', 'it is not dimmed'));
      show('settled');
      check(getComputedStyle(content).opacity === '1', 'it is still dimmed');
      checkSame(layout);
    });

    add('every notice and button is in sight', async (show) => {
      for (const situation of ['loading', 'error', 'failedRefresh', 'failedSave']) {
        show(situation);
        const parts = document.querySelectorAll('.asv-notice, .asv-button, .asv-spinner');
        check(parts.length > 0 || find('[data-async-bones]'), `${situation} shows nothing`);
        await until(() => parts.forEach(checkInSight));
      }
    });

    if (['smallCard', 'fixedCard', 'wideFixedCard', 'sidebar', 'dialog'].includes(name)) {
      add('a notice keeps a gap to the heading', async (show) => {
        show('failedRefresh');
        const words = new Range();
        words.selectNodeContents(find('h2'));
        await until(() => {
          const [notice, heading] = [find('.asv-notice'), words].map(boxOf);
          const gap = Math.max(
            notice.top - heading.bottom,
            notice.left - heading.right,
            heading.left - notice.right,
          );
          check(gap >= 5, `the gap is ${gap} px`);
        });
      });
    }

    if (smallHosts.includes(name)) {
      add('a failure moves nothing and covers no figure', (show, page) => {
        show('settled');
        const layout = layoutOf(page);
        for (const situation of ['failedRefresh', 'failedSave']) {
          show(situation);
          checkSame(layout);
          for (const figure of document.querySelectorAll('.figure'))
            check(!overlaps(figure, find('.asv-notice')), `${situation} covers a figure`);
        }
      });
    }

    if (scrollingHosts.includes(name)) {
      add('notices and the bar follow the scroll', async (show) => {
        show('settled');
        for (const situation of ['failedSave', 'failedRefresh', 'refresh']) {
          const rows = [...document.querySelectorAll('li, tbody tr')];
          rows[rows.length >> 1].scrollIntoView({ block: 'center' });
          show(situation);
          await until(() => checkInSight(find('.asv-notice, .asv-fetching')));
          rows.at(-3).scrollIntoView({ block: 'end' });
          await until(() => checkInSight(find('.asv-notice, .asv-fetching')));
        }
      });
    }
  }
}

for (const name of ['smallCard', 'fixedCard', 'sidebar', 'comboboxPopup']) {
  measures[`${name}: a panel from the server is compact once hydrated, with the rest in reach`] =
    () =>
      onPage(
        async (draw) => {
          draw(hostIn(name, 'error'));
          await until(() => check(boxOf(find('.asv-error')).height <= 110, 'it is too high'));
          checkInSight(find('.asv-button'));
          find('summary').click();
          check(find('.asv-description').checkVisibility(), 'the sentence is out of reach');
        },
        { fromServer: hostIn(name, 'error') },
      );
}

measures['a panel follows its host as that grows and shrinks'] = () =>
  onPage(async (draw, page) => {
    draw(<AsyncView {...situations.error} />);
    for (const width of [200, 400, 200]) {
      page.style.width = `${width}px`;
      await until(() =>
        check(find('.asv-error').matches('[data-compact]') === width < 272, `${width}`),
      );
    }
  });

measures['a notice is in sight in a modal dialog inside a cropped card'] = () =>
  onPage(async (draw) => {
    const app = (situation) => <div className="card fixed">{hostIn('dialog', situation)}</div>;
    draw(app('settled'));
    find('dialog').style.position = 'fixed';
    find('dialog').close();
    find('dialog').showModal();
    draw(app('failedSave'));
    await until(() => checkInSight(find('.asv-notice')));
  });

const withSkeleton = (content) => (situation) => (
  <div className="card">
    <AsyncView {...base} {...situations[situation]} loading={<Skeleton>{content}</Skeleton>}>
      {content}
    </AsyncView>
  </div>
);
const skeletons = {
  ...Object.fromEntries(
    Object.entries(realContent).map(([name, content]) => [name, withSkeleton(content)]),
  ),
  rows: (situation) => hostIn('stripedTable', situation),
};

for (const [name, app] of Object.entries(skeletons)) {
  measures[`a skeleton of ${name} has its exact boxes, from the server on, and is inert`] = () =>
    onPage(
      async (draw, page) => {
        const boxes = () =>
          JSON.stringify(
            [page, ...page.querySelectorAll('p, h2, img, input, td, li, span')].map(boxOf),
          );
        const last = () => [...page.querySelectorAll('p, td, span')].at(-1);
        const fromServer = boxes();
        check(getComputedStyle(last()).webkitTextFillColor === 'rgba(0, 0, 0, 0)', 'text shows');

        draw(app('loading'));
        await until(() => check(last().closest('[inert][aria-hidden]'), 'it is within reach'));
        check(boxes() === fromServer, 'hydration moved it');
        draw(app('settled'));
        check(!find('[inert]') && boxes() === fromServer, 'the data moved it');
      },
      { fromServer: app('loading') },
    );
}

measures['a circle beside three lines is round'] = () =>
  onPage((draw) => {
    draw(
      <div style={{ display: 'flex' }}>
        <Skeleton shape="circle" />
        <Skeleton lines={3} width={200} />
      </div>,
    );
    const { width, height } = boxOf(find('.asv-shape'));
    check(width === height, `${width} by ${height}`);
  });
