import { createHash } from 'node:crypto';
import { levels } from '../checks/Check.js';
import { checks } from '../checks/judge.js';
import type { Options } from '../options.js';
import type { StoryResult } from '../result.js';
import { counted, countOf, coverageOf, findingsOf, nameOf, type Finding } from './findings.js';
import { Markup, markup, type Content } from './markup.js';
import { columnTitles, keyOf, storySheet } from './storySheet.js';

/** By this, a later run knows that it may replace the page. */
export const generator = '<meta name="generator" content="async-state-views">';

/** The report: one page that needs no network, beside a folder of pictures. */
export function reportPage(
  results: readonly StoryResult[],
  { url, folder }: Pick<Options, 'url' | 'folder'>,
  { css, script }: { css: string; script: string },
): string {
  const findings = findingsOf(results, url);
  const tried = results.filter(({ endpoints }) => endpoints.length > 0);
  const gravestFirst = [...new Set([...findings.map(({ story }) => story), ...tried])];
  const hash = (text: string): string =>
    `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const policy = `default-src 'none'; img-src 'self' file:; style-src ${hash(css)}; script-src ${hash(script)}`;
  const headline = headlineOf(tried, findings);

  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
${new Markup(generator)}
<title>${headline} · Async state audit</title>
<style>${new Markup(css)}</style>
</head>
<body>
<header class="top">
  <div>
    <p class="product">Async state audit</p>
    <h1>${headline}</h1>
    <p class="muted">${coverageOf(results)} Each request was held, failed, dropped and emptied in turn.</p>
  </div>
  <ul class="totals">${levels.map((level) => {
    const count = countOf(findings, level);
    return markup`<li data-level="${count > 0 && level}"><b>${count}</b> ${level}${count !== 1 && 's'}</li>`;
  })}</ul>
</header>
<main>
${
  tried.length > 0 &&
  markup`<h2 class="unseen">Stories, with the gravest findings first</h2>
<div class="filters">
  <div role="group" aria-label="Show only one kind of finding">${filterButtons(findings)}</div>
  <input type="search" aria-label="Filter by story or endpoint" placeholder="Filter by story or endpoint">
</div>
<p class="unseen" role="status" id="shown"></p>
<p class="unseen">In a row of pictures, the arrow keys move and Enter enlarges.</p>
<div class="columns" aria-hidden="true">${Object.values(columnTitles).map((title) => markup`<span>${title}</span>`)}</div>
${gravestFirst.map((story) =>
  storySheet(
    story,
    findings.filter((finding) => finding.story === story),
    url,
  ),
)}
<p class="nothing" id="nothing" hidden>No story matches these filters.</p>`
}
${notAudited(results)}
</main>
<footer class="muted">
  <p>“Open story” needs a Storybook with the addon at ${url}. Without the addon, run <code>npx async-state-views audit ${folder} --serve</code>.</p>
  <p>To accept a finding, name its check or its endpoint in the story: <code>parameters: { asyncState: { audit: { ignore: ['blank'] } } }</code>.</p>
</footer>
<dialog aria-labelledby="viewed">
  <header>
    <h2 id="viewed" aria-live="polite"></h2>
    <a target="_blank" rel="noreferrer">Open story</a>
    <button type="button" value="ArrowLeft">Previous</button>
    <button type="button" value="ArrowRight">Next</button>
    <button type="button" value="close" autofocus>Close</button>
  </header>
  <img alt="">
</dialog>
<script>${new Markup(script)}</script>
</body>
</html>
`.source;
}

function headlineOf(tried: readonly StoryResult[], findings: readonly Finding[]): string {
  if (tried.length === 0) return 'Nothing was audited';
  const { size } = new Set(
    findings.filter(({ level }) => level !== 'hint').map(({ story }) => story),
  );
  const stories = counted(tried.length, 'story', 'stories');
  if (size === 0) return `No faults found in ${stories}`;
  return `${size} of ${stories} ${size === 1 ? 'has' : 'have'} a fault`;
}

function filterButtons(findings: readonly Finding[]): Content {
  return levels.map((level) =>
    (level === 'hint' ? [hints] : checks).map((check) => {
      const key = keyOf({ check: check.id, level });
      // A check's guesses are at a lower level than its own, and need a name of their own.
      const title = check.level === level ? check.title : `Possible ${check.title.toLowerCase()}`;
      const count = findings.filter((one) => keyOf(one) === key).length;
      return (
        count > 0 &&
        markup`<button type="button" aria-pressed="false" value="${key}" data-level="${level}">${title} <b>${count}</b></button>`
      );
    }),
  );
}

const hints = { id: 'hint', level: 'hint', title: 'Hints' };

const sections = {
  unfinished: 'Did not finish',
  'left-alone': 'Left alone',
  'no-request': 'Made no request',
};

function notAudited(results: readonly StoryResult[]): Content {
  return Object.entries(sections).map(([wanted, title]) => {
    const stories = results.filter(({ status }) => status === wanted);
    return (
      stories.length > 0 &&
      markup`<details ${wanted === 'unfinished' && 'open'}>
  <summary><h2>${title} <b>${stories.length}</b></h2></summary>
  <ul>${stories.map((story) => markup`<li>${nameOf(story)} <span class="muted">${story.note} ${story.leftAlone.map(({ label, reason }) => markup`<code>${label}</code> ${reason} `)}</span></li>`)}</ul>
</details>`
    );
  });
}
