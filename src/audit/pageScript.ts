import { readFileSync } from 'node:fs';
import type * as page from './page/index.js';

/** A file that the build puts beside the command. */
export function readAsset(name: string): string {
  return readFileSync(new URL(name, import.meta.url), 'utf8');
}

/** A script that calls one function of `page/`, and leaves no name behind. */
export function pageScript<Name extends keyof typeof page>(
  name: Name,
  argument: Parameters<(typeof page)[Name]>[0],
): string {
  return `(() => {\n${readAsset('page.js')}\npage.${name}(${JSON.stringify(argument)});\n})();`;
}
