import { expect, test } from 'vitest';
import { reportPage } from '../../src/audit/report/reportPage';
import { requestStates } from '../../src/requests/requestStates';

function storyWith(check, level) {
  const states = Object.fromEntries(requestStates.map((state) => [state, {}]));
  const findings = [{ check, level, state: 'requestFails', says: 'it goes wrong' }];
  const endpoints = [{ slug: 'get-orders', label: 'GET /orders', states, findings }];
  return { id: `${check}--${level}`, name: level, status: 'audited', endpoints, leftAlone: [] };
}

test('each filter has a name of its own, so that its colour is not needed', () => {
  const stories = [
    storyWith('endless-loader', 'error'),
    storyWith('endless-loader', 'warning'),
    storyWith('blank', 'warning'),
    storyWith('blank', 'hint'),
  ];
  const html = reportPage(stories, { url: '/', folder: '.' }, { css: '', script: '' });
  const page = new DOMParser().parseFromString(html, 'text/html');

  expect([...page.querySelectorAll('.filters button')].map((one) => one.textContent)).toEqual([
    'Endless loader 1',
    'Possible endless loader 1',
    'Blank 1',
    'Hints 1',
  ]);
});
