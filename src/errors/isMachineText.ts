/** Any one of these marks a text as written for a developer. */
const machineSigns = [
  // A bare code, markup or JSON.
  /^[\w./:-]*\w$/,
  /^[<{[]|[{[]"|<\//,
  // The name of a class, a code such as `(auth/weak-password)` or `ECONNRESET`, a status line.
  /\w(Error|Exception)\b/,
  /\(\w+\/\w+-/,
  /\bE([A-Z]{5}|\d{5})/,
  /(HTTP|status)\W*\d{3}/,
  // An address or a resource name, a chain of causes, a quoted part of a schema.
  /[a-z]:[^\s\d]/i,
  /: .+: /,
  /(type|path):? ["']|"\$/i,
  // A key such as `pi_3MtwBwLkdIwHu7`, a UUID or a hash, a JSON web token.
  /\b[a-z]+_(?=[a-z_]*[A-Z\d])\w{12}/,
  /[\da-f]{8}-[\da-f]{4}-|\b(?=\d*[a-f])(?=[a-f]*\d)[\da-f]{20}/,
  /\b(?=\w*[a-z][A-Z])(?=\w*\d)\w{20}/,
  /\beyJ[\w-]{8}/,
  // A crash, or a failure to parse.
  /undefined|\bnull\b|is not (a function|defined|iterable)|React error/i,
  /^Unexpected (token|end)|JSON(?! file)|: expected /i,
  // A token, or a database.
  /jwt|csrf|status code/i,
  /constraint|duplicate (key|entry)|row-level|SQL|prisma|relation "|syntax error/i,
  // What Express, Spring, Laravel, Rails and Django say by default.
  /^Cannot [A-Z]{3}/,
  /^No (route|static resource|query results|message available)|object='/,
  /^The route |^Couldn't find \w+ with|given query/,
  // What a client says by default.
  /^(request|network response|response|api|http)\b.*(failed|not ok|error|code)\.?$/i,
];

export function isMachineText(text: string): boolean {
  return machineSigns.some((sign) => sign.test(text));
}
