// Builds llms.txt, the index of the docs for a coding assistant, from the README and the pages.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const read = (file) => readFileSync(file, 'utf8');
const withoutCode = (markdown) => markdown.replace(/^```.*?^```/gms, '');

function entryFor([, title, file, summary]) {
  const sections = [...withoutCode(read(file)).matchAll(/^## (.+)/gm)].map(([, name]) => name);
  const contents = sections.length > 0 ? ` Sections: ${sections.join('; ')}.` : '';
  return `- [${title}](${file}): ${summary.trim()}.${contents}`;
}

export function buildLlmsText() {
  const readme = read('README.md');
  const [title, summary] = readme.split('\n\n');
  const [example] = readme.match(/^```tsx\n.*?^```/ms);
  const pages = [...readme.matchAll(/^\| \[(.+?)]\((docs\/[\w-]+\.md)\) +\|(.+)\|$/gm)];
  const isOptional = ([, , file]) => /contributing|performance/.test(file);

  const blocks = [
    title,
    `> ${summary.replaceAll('\n', ' ')}`,
    example,
    'The links below are relative to this file. The installed package has every page.',
    '## Docs',
    pages
      .filter((page) => !isOptional(page))
      .map(entryFor)
      .join('\n'),
    '## Optional',
    [
      ...pages.filter(isOptional).map(entryFor),
      '- [Changelog](CHANGELOG.md): What to know or do when you upgrade.',
    ].join('\n'),
  ];
  return `${blocks.join('\n\n')}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync('llms.txt', buildLlmsText());
