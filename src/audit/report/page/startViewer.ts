import { all } from './all.js';

const framesIn = (row: ParentNode) => all<HTMLAnchorElement>('a.frame', row);

/** Enlarges a picture, and moves between pictures by the arrow keys. A row is one stop for Tab. */
export function startViewer(): void {
  const dialog = document.querySelector('dialog')!;
  let viewed: HTMLAnchorElement;

  function view(frame: HTMLAnchorElement): void {
    viewed = frame;
    const { story, state, link = '' } = frame.dataset;
    dialog.querySelector('h2')!.textContent = `${story}: ${state}`;
    dialog.querySelector('a')!.href = link;
    dialog.querySelector('img')!.src = frame.href;
    if (!dialog.open) dialog.showModal();
  }

  for (const row of all('.shots')) {
    framesIn(row).forEach((frame, index) => {
      frame.tabIndex = index === 0 ? 0 : -1;
      frame.addEventListener('focus', () => {
        for (const other of framesIn(row)) other.tabIndex = other === frame ? 0 : -1;
      });
      frame.addEventListener('keydown', (event) => neighbour(frame, event)?.focus());
      frame.addEventListener('click', (event) => {
        if (event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        view(frame);
      });
    });
  }

  dialog.addEventListener('keydown', (event) => view(neighbour(viewed, event) ?? viewed));
  dialog.addEventListener('close', () => viewed.focus());
  dialog.addEventListener('click', ({ target }) => {
    const action = target instanceof HTMLButtonElement ? target.value : undefined;
    if (target === dialog || action === 'close') dialog.close();
    else if (action) view(frameBeside(viewed, action) ?? viewed);
  });
}

function neighbour(frame: HTMLAnchorElement, event: KeyboardEvent): HTMLAnchorElement | undefined {
  const next = event.altKey || event.metaKey ? undefined : frameBeside(frame, event.key);
  if (next) event.preventDefault();
  return next;
}

function frameBeside(frame: HTMLAnchorElement, key: string): HTMLAnchorElement | undefined {
  const row = frame.closest<HTMLElement>('.shots')!;
  const across = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (across) return framesIn(row)[framesIn(row).indexOf(frame) + across];

  const down = { ArrowUp: -1, ArrowDown: 1 }[key];
  if (!down) return;
  const rows = all('.story:not([hidden]) .shots');
  const nextRow = rows[rows.indexOf(row) + down];
  const frames = nextRow ? framesIn(nextRow) : [];
  return frames.find(({ dataset }) => dataset.state === frame.dataset.state) ?? frames[0];
}
