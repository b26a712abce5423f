// An error as JSON and back, with what JSON would lose: its class, hidden fields, getters and headers.
const maxDepth = 5;
/** Stacks name this machine's files, and the rest is a whole connection or request. */
const leftOut = ['stack', 'socket', 'req', 'request', 'config', '$response', 'constructor'];
const builtInClasses = {
  TypeError,
  SyntaxError,
  RangeError,
  Error,
  SdkError: class extends Error {},
};

export function toRecording(value, depth = 0) {
  if (typeof value === 'function' || typeof value === 'bigint') return undefined;
  if (typeof value !== 'object' || value === null) return value;
  if (depth > maxDepth) return undefined;
  if (Array.isArray(value)) return value.map((item) => toRecording(item, depth + 1));
  if (value instanceof Headers) return { $class: 'Headers', ...Object.fromEntries(value) };
  if (value instanceof Response) {
    return { $class: 'Response', status: value.status, headers: toRecording(value.headers) };
  }
  if (value instanceof DOMException) {
    return { $class: 'DOMException', name: value.name, message: value.message };
  }

  const recording = { $class: classOf(value) };
  for (const key of keysOf(value)) recording[key] = toRecording(value[key], depth + 1);
  return recording;
}

export function fromRecording(recording) {
  if (typeof recording !== 'object' || recording === null) return recording;
  if (Array.isArray(recording)) return recording.map(fromRecording);

  const { $class, ...recorded } = recording;
  const fields = Object.fromEntries(
    Object.entries(recorded).map(([key, value]) => [key, fromRecording(value)]),
  );
  if ($class === 'Headers') return new Headers(fields);
  if ($class === 'Response') return new Response(null, fields);
  if ($class === 'DOMException') return new DOMException(fields.message, fields.name);
  return $class ? Object.assign(new (builtInClasses[$class] ?? class {})(), fields) : fields;
}

function classOf(value) {
  if ([Object.prototype, null].includes(Object.getPrototypeOf(value))) return undefined;
  const names = Object.keys(builtInClasses);
  const exact = names.find((name) => value.constructor === builtInClasses[name]);
  return exact ?? (value instanceof Error ? 'SdkError' : 'instance');
}

function keysOf(value) {
  const keys = new Set();
  for (let owner = value; owner && owner !== Object.prototype;) {
    Object.getOwnPropertyNames(owner).forEach((key) => keys.add(key));
    owner = Object.getPrototypeOf(owner);
  }
  return [...keys].filter((key) => !leftOut.includes(key));
}
