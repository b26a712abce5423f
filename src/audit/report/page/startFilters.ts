import { all } from './all.js';

/** Shows only the stories with the chosen kind of finding, and with the words that were typed. */
export function startFilters(): void {
  const stories = all('.story');
  const buttons = all<HTMLButtonElement>('.filters button');
  const search = document.querySelector<HTMLInputElement>('.filters input')!;
  let chosen: HTMLButtonElement | undefined;

  function filter(): void {
    const typed = search.value.toLowerCase().split(/\s+/);
    for (const button of buttons) button.setAttribute('aria-pressed', String(button === chosen));
    for (const story of stories) {
      const { checks = '', words = '' } = story.dataset;
      const hasFinding = !chosen || checks.split(' ').includes(chosen.value);
      story.hidden = !hasFinding || !typed.every((word) => words.includes(word));
    }
    const shown = stories.filter(({ hidden }) => !hidden).length;
    document.getElementById('shown')!.textContent = `Showing ${shown} of ${stories.length}.`;
    document.getElementById('nothing')!.hidden = shown > 0;
  }

  search.addEventListener('input', filter);
  for (const button of buttons) {
    button.addEventListener('click', () => {
      chosen = chosen === button ? undefined : button;
      filter();
    });
  }
}
