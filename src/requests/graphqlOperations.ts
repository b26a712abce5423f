export interface Operation {
  name: string;
  isQuery: boolean;
}

/** The GraphQL operations that a request carries: none, one, or a batch. */
export function graphqlOperations(method: string, url: URL, body?: string): Operation[] {
  const payload = method === 'GET' ? Object.fromEntries(url.searchParams) : parseJson(body);
  const operations = [payload].flat().map((fields) => operationIn(fields, method));
  return operations.every((operation) => !!operation) ? operations : [];
}

export function parseJson(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

function operationIn(payload: unknown, method: string): Operation | undefined {
  const { query, operationName, extensions } = Object(payload) as Record<string, unknown>;
  const picked = typeof operationName === 'string' && /^\w+$/.test(operationName) && operationName;
  if (typeof query === 'string') {
    const defined = operationsDefinedBy(query);
    return defined.find(({ name }) => name === picked) ?? defined[0];
  }
  // A persisted operation comes without its text, so only its method can tell that it reads.
  return picked && extensions ? { name: picked, isQuery: method === 'GET' } : undefined;
}

const stringOrComment = /"""[^]*?"""|"(?:\\.|[^"\\])*"|#.*/g;
const definition = /^\s*(?:(query|mutation|subscription|fragment)\b\s*(\w*)[^{]*)?\{\s*(\w*)/;

/** Reads only the head of each definition, which spares a page the whole GraphQL parser. */
function operationsDefinedBy(document: string): Operation[] {
  const operations: Operation[] = [];
  const bare = document.replace(stringOrComment, (found) => (found.startsWith('#') ? '' : '""'));
  for (const text of topLevelBlocks(bare)) {
    const [, keyword = 'query', name, firstField] = definition.exec(text) ?? [];
    if (!name && !firstField) return [];
    if (keyword !== 'fragment') {
      operations.push({ name: name || firstField!, isQuery: keyword === 'query' });
    }
  }
  return operations;
}

/** Splits a document after each outermost `}`. What is in parentheses is left out. */
function topLevelBlocks(document: string): string[] {
  const blocks: string[] = [];
  let block = '';
  let braces = 0;
  let parentheses = 0;
  for (const character of document) {
    if (character === '(') parentheses++;
    else if (character === ')') parentheses--;
    else if (parentheses === 0) {
      block += character;
      if (character === '{') braces++;
      if (character === '}' && --braces === 0) {
        blocks.push(block);
        block = '';
      }
    }
  }
  return blocks;
}
