import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

export const { exports: exportMap } = JSON.parse(readFileSync('package.json', 'utf8'));
const locales = readdirSync('src/locales').map((file) => `./locales/${file.replace('.ts', '')}`);
// Less the two files that only Storybook loads.
export const entryPoints = [
  ...Object.keys(exportMap).filter(
    (path) => /^\.(\/[\w/]+)?$/.test(path) && !path.startsWith('./storybook/'),
  ),
  ...locales,
];

const declarationOf = (path) => exportMap[path]?.import.types ?? `dist/esm/${path}.d.ts`;

/** The names that each built entry point exports, types included. */
export function builtExports() {
  const program = ts.createProgram(entryPoints.map(declarationOf), {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const namesOf = (path) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarationOf(path))))
      .map(({ name }) => name)
      .sort();
  return Object.fromEntries(entryPoints.map((path) => [path, namesOf(path)]));
}
