// The code that a story shows: the component that it renders, with what that needs from its own
// file and from the screens. Storybook's own would be the story's mocks, or minified functions.

const files = import.meta.glob<string>(
  [
    '../stories/**/*.tsx',
    '../stories/demo/{api,errorKinds}.ts',
    '!../stories/demo/{Card,OrderList,connection}.tsx',
    '!../stories/guides/*',
  ],
  { query: '?raw', import: 'default', eager: true },
);

interface Story {
  id: string;
  title: string;
  args: Record<string, unknown>;
}

const simplify = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');
const mentions = (code: string, name: string): boolean =>
  new RegExp(`(?<![\\w'"/-])${name}\\b(?![:='"])`).test(code);

/** Prettier starts each top-level statement at the margin. */
function declarationsOf(file: string): Map<string, string> {
  const statements = file.split(/^(?=export |function |const |interface |type |\/\*\*)/m);
  return new Map(
    statements.flatMap((statement) => {
      const name = /^(?:export )?(?:async )?(?:function|const|interface|type) (\w+)/.exec(
        statement,
      )?.[1];
      return name ? [[name, statement.replace(/^export /, '').trim()]] : [];
    }),
  );
}

/** The `render` of a story, or of the one that it extends, or of the file. */
function findRender(declarations: Map<string, string>, name: string): string | undefined {
  const story = declarations.get(name) ?? '';
  const own = /^ {2}render: ([^]*?),\n(?= {2}[\w.]|}\))/m.exec(story)?.[1];
  if (own || name === 'meta') return own?.replace(/^ {2}/gm, '');
  return findRender(declarations, /= (\w+)\.extend/.exec(story)?.[1] ?? 'meta');
}

/** A Hosts story is about its host, and not about the rig that takes it through each situation. */
function hostExample(declarations: Map<string, string>, host: string): string {
  const entry = new RegExp(`^ {2}${host}: ([^]*?),\\n(?= {2}\\w|})`, 'm').exec(
    declarations.get('hosts')!,
  )![1]!;
  return `const Example = ${entry.replace('(view)', '(view: HostProps)').replace(/^ {2}/gm, '')};`;
}

function print(value: unknown): string {
  if (typeof value === 'function') return '() => {}';
  if (value instanceof Error) return `new ${value.name}(${JSON.stringify(value.message)})`;
  return JSON.stringify(value);
}

/** The imports of packages, cut down to the names that `code` uses. */
function importsFor(code: string, sources: string[]): string[] {
  const statements = sources
    .join('')
    .matchAll(/^import (type )?(\* as \w+|\w+)?,? ?(?:{([^}]+)})? from '([^.][^']*)';/gm);
  const isUsed = (name: string) => !!name && mentions(code, name.split(' ').pop()!);
  const lines = new Set<string>();
  const namesByModule = new Map<string, Set<string>>();

  for (const [, type = '', whole = '', list = '', module = ''] of statements) {
    if (isUsed(whole)) lines.add(`import ${whole} from '${module}';`);
    for (const name of list
      .split(',')
      .map((item) => item.trim())
      .filter(isUsed)) {
      namesByModule.set(module, (namesByModule.get(module) ?? new Set<string>()).add(type + name));
    }
  }
  for (const [module, names] of namesByModule)
    lines.add(`import { ${[...names].join(', ')} } from '${module}';`);
  return [...lines];
}

export function storyCode({ id, title, args }: Story): string {
  const [path, file] = Object.entries(files).find(([, text]) =>
    text.includes(`title: '${title}'`),
  )!;
  const imported = [...file.matchAll(/from '(\.[^']+)'/g)].flatMap(([, relative]) => {
    const target = new URL(relative!, new URL(path, 'file:///root/here/')).pathname.replace(
      '/root',
      '..',
    );
    return files[target] ?? [];
  });
  const own = declarationsOf(file);
  const declarations = new Map(
    [...imported.flatMap((text) => [...declarationsOf(text)]), ...own].filter(
      ([, code]) => !/= (\w+\.(story|extend)|preview)\b/.test(code),
    ),
  );

  const name = [...own.keys()].find(
    (key) => simplify(key) === simplify(id.split('--')[1]!) && !declarations.has(key),
  );
  const component = /component: (\w+)/.exec(own.get('meta')!)?.[1];
  // An element cannot be printed as it was written.
  const given = Object.entries(args).filter(
    ([, value]) => value !== undefined && !(value as { $$typeof?: symbol } | null)?.$$typeof,
  );
  const props = given
    .map(([key, value]) =>
      typeof value === 'string' ? ` ${key}="${value}"` : ` ${key}={${print(value)}}`,
    )
    .join('');

  const render = findRender(own, name ?? 'meta');
  const example = render
    ? `const Example = ${render};\n\n<Example${props} />;`
    : `<${component}${props} />;`;

  const parts = [typeof args.host === 'string' ? hostExample(declarations, args.host) : example];
  for (const part of parts) {
    for (const [needed, code] of declarations) {
      if (mentions(part, needed) && !parts.includes(code)) parts.push(code);
    }
  }
  const code = parts.reverse().join('\n\n');
  return `${importsFor(code, [file, ...imported]).join('\n')}\n\n${code}`;
}
