// An example is one error, with the kind and the sentence that a person should get for it.
import { answerWith } from './mock.js';

/** The SDK runs against the mock. `call` rejects with the error, or resolves to `{ error }`. */
export function ran(name, responder, call, kind, words) {
  async function make() {
    answerWith(responder);
    const { error } = await Promise.resolve()
      .then(call)
      .catch((thrown) => ({ error: thrown }));
    if (!error) throw new Error(`"${name}" did not fail.`);
    return error;
  }
  return { name, origin: 'ran', make, kind, ...words };
}

/** The SDK's own class makes the error, where the SDK needs a browser or its vendor's host. */
export function built(name, make, kind, words) {
  return { name, origin: 'built', make, kind, ...words };
}

/** The error is written out after the SDK's published source or types. */
export function written(name, error, kind, words) {
  return { name, origin: 'written', make: () => error, kind, ...words };
}

/** A person needs this sentence. With neither this nor `maySay`, only the general one is right. */
export const says = (message) => ({ message });

/** This sentence is fit for people, but tells them no more than the general one. */
export const maySay = (message) => ({ message, isOptional: true });
