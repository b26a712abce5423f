import { readdirSync, readFileSync } from 'node:fs';

export const docFiles = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

export function examplesIn(file, language) {
  const fence = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms');
  return [...readFileSync(file, 'utf8').matchAll(fence)].map(([, code]) => code);
}
