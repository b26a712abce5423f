import { splitText } from '../errorText.js';
import { isMachineText } from '../isMachineText.js';
import type { Meaning } from '../kinds.js';

/** What an SDK says to the developer who called it. */
const developerSigns = [
  // Credentials and set-up.
  /\b(api|sdk|oauth|oidc|cors|tokens?|scopes?|bearer|signature|nonce|grant|tenant)\b/i,
  /\b(client|application|project|app)[ -](id|secret)\b|\b(access|secret|public) key/i,
  /config|initiali[sz]|redirect|endpoint|\bheaders?\b|^bad credentials|^invalid state/i,
  // The parts of a back end, and of a call to it.
  /\b(bucket|blob|container|index|table|column|collection|schema|dataset|user pool)\b/i,
  /\b(param|parameters?|arguments?|attributes?|property|payload|query|the request|unknown error)\b/i,
  // A fragment, or what a parser or a runtime said.
  /^[a-z\d]/,
  /failed with|\b(parse|parsing|syntax|expression|claims?)\b/i,
  // A name in quotes, or a key that mixes letters and digits.
  /(^|\s)("[^"]+"|'[^']+')/,
  /\b(?=[a-z]*\d)(?=\d*[a-z])[a-z\d]{10}/i,
  // A name from code: in backticks, snake_case or camelCase, a path, an id.
  /`|[a-z\d]_[a-z\d]/i,
  /\b[a-z]{2,}[A-Z]|([A-Z][a-z]+){3}/,
  /\w\/[\w.-]+\/|\s\/\w/,
  /\bid\b:? *['"]?\w*\d/i,
];

/** An SDK's sentence is held to more than the app's own, since few are written for its users. */
export function isForPeople(text: string, meaning: Meaning): boolean {
  const mayNameResource = meaning !== 'unknown';
  if (mayNameResource && !addressesReader(text) && !hasNoRoomForName(text, meaning)) return false;
  return (
    !!text &&
    !isMachineText(text) &&
    !splitText(text) &&
    !developerSigns.some((sign) => sign.test(text))
  );
}

/** What is said of a missing, forbidden or exhausted thing is mostly its name, unless it is advice. */
function addressesReader(text: string): boolean {
  return /\b(please|you|your|sign in|log in)\b/i.test(text);
}

function hasNoRoomForName(text: string, meaning: Meaning): boolean {
  if (meaning === 'forbidden') return text.startsWith('Only ');
  return meaning === 'not-found' && /^([A-Z][a-z]+ not found|No such [a-z]+)\.?$/.test(text);
}
