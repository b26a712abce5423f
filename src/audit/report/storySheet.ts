import {
  requestStates,
  requestStateTitles,
  type RequestState,
} from '../../requests/requestStates.js';
import { checks } from '../checks/judge.js';
import type { EndpointResult, StoryResult } from '../result.js';
import { clauseOf, linkTo, nameOf, type Finding } from './findings.js';
import { markup, type Content, type Markup } from './markup.js';

export const columnTitles = { real: 'As it is', ...requestStateTitles };

/** One story of the contact sheet: for each endpoint a row of pictures, and what they show. */
export function storySheet(story: StoryResult, findings: readonly Finding[], url: string): Markup {
  const labels = story.endpoints.map(({ label }) => label);
  return markup`<article class="story" data-checks="${findings.map(keyOf).join(' ')}"
  data-words="${[nameOf(story), story.id, ...labels].join(' ').toLowerCase()}">
${story.endpoints.map((endpoint, index) => {
  const own = findings.filter((finding) => finding.endpoint === endpoint);
  return markup`<header>
  ${index === 0 && markup`<h3><span>${story.title && `${story.title} › `}</span>${story.name}</h3>`}
  <code>${endpoint.label}</code>${own.length === 0 && !story.note && markup`<span class="passed">No findings</span>`}
</header>
<ul class="shots">${[
    shot({ story, endpoint, url }),
    ...requestStates.map((state) =>
      shot({
        story,
        endpoint,
        url,
        state,
        finding: own.find(({ states }) => states.includes(state)),
      }),
    ),
  ]}</ul>
${own.length > 0 && markup`<ul class="findings">${own.map(findingItem)}</ul>`}`;
})}
${story.note && markup`<p class="note">${story.note}</p>`}
${story.leftAlone.map(({ label, reason }) => markup`<p class="note"><code>${label}</code> was left alone. ${reason}</p>`)}
</article>`;
}

/** What the page filters by. Hints go together. */
export function keyOf({ check, level }: Pick<Finding, 'check' | 'level'>): string {
  return level === 'hint' ? level : `${level}:${check}`;
}

interface Shot {
  story: StoryResult;
  endpoint: EndpointResult;
  url: string;
  /** Left out, it is the story as it is. */
  state?: RequestState;
  finding?: Finding;
}

function shot({ story, endpoint, url, state, finding }: Shot): Markup {
  const { picture, skipped } = state
    ? endpoint.states[state]
    : { picture: story.picture, skipped: undefined };
  const title = columnTitles[state ?? 'real'];
  const link = linkTo(url, story.id, state && { state, request: endpoint.slug });
  const flag = finding && markup`<span class="flag">${finding.check}</span>`;
  const frame = picture
    ? markup`<a class="frame" href="${picture}" data-link="${link}" data-story="${nameOf(story)}" data-state="${title}"><img src="${picture}" alt="${nameOf(story)}: ${title}" loading="lazy" width="400" height="250">${flag}</a>`
    : markup`<span class="frame">${skipped ?? 'No picture'}${flag}</span>`;
  return markup`<li data-level="${finding?.level}"><span class="caption">${title}</span>${frame}</li>`;
}

function findingItem(finding: Finding): Markup {
  const { level, check, quote, link, story } = finding;
  const { advice } = checks.find(({ id }) => id === check)!;
  return markup`<li data-level="${level}">
  <span class="level">${level}</span>
  <div>
    <p>When the request ${clauseOf(finding)}${quote ? markup`: <q><bdi>${quote}</bdi></q>` : '.'}</p>
    <p class="advice">${withCode(advice)}</p>
  </div>
  <a href="${link}" target="_blank" rel="noreferrer" aria-label="Open story ${nameOf(story)}, ${check}">Open story</a>
</li>`;
}

function withCode(text: string): Content {
  return text.split('`').map((part, index) => (index % 2 ? markup`<code>${part}</code>` : part));
}
