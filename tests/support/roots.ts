// Where an app may be mounted. Each gives a container, which goes when the test has ended.
import { onTestFinished } from 'vitest';

function append(tag) {
  const element = document.body.appendChild(document.createElement(tag));
  onTestFinished(() => element.remove());
  return element;
}

const containerIn = (parent) => parent.appendChild(document.createElement('div'));

export const roots = {
  'a document': () => append('div'),
  'a shadow root': () => containerIn(append('div').attachShadow({ mode: 'open' })),
  'an iframe': () => containerIn(append('iframe').contentDocument.body),
};
