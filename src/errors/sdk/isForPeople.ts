import { splitText } from '../errorText.js';
import { isMachineText } from '../isMachineText.js';

/** What an SDK says to the developer who called it. */
const developerSigns = [
  // Credentials and set-up.
  /\b(api|sdk|oauth|oidc|cors|tokens?|scopes?|bearer|signature|nonce|grant|tenant)\b/i,
  /\b(client|application|project|app)[ -](id|secret)\b|\b(access|secret|public) key/i,
  /config|initiali[sz]|redirect|endpoint|\bheaders?\b|^bad credentials/i,
  // The parts of a back end, and of a call to it.
  /\b(bucket|blob|container|index|table|column|collection|schema|dataset|user pool)\b/i,
  /\b(param|parameters?|arguments?|attributes?|property|payload|query|unknown error)\b/i,
  // A name from code: in backticks, snake_case or camelCase, a path, an id.
  /`|[a-z\d]_[a-z\d]/i,
  /\b[a-z]{2,}[A-Z]/,
  /\w\/[\w.-]+\/|\s\/\w/,
  /\bid\b:? *['"]?\w*\d/i,
];

/** An SDK's sentence is held to more than the app's own, since few are written for its users. */
export function isForPeople(text: string): boolean {
  return (
    !!text &&
    !isMachineText(text) &&
    !splitText(text) &&
    !developerSigns.some((sign) => sign.test(text))
  );
}

/** Whether a sentence tells its reader something to do, as few about a lost session do. */
export function addressesReader(text: string): boolean {
  return /\b(please|your|sign in|log in)\b/i.test(text);
}
