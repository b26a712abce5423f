// How the recorded errors of SDKs are judged. tests/sdks records them.
import { readFileSync } from 'node:fs';
import { fromRecording } from './recordings.js';

export function readSet(name) {
  const lines = readFileSync(`${import.meta.dirname}/recorded/${name}.jsonl`, 'utf8').trim();
  return lines.split('\n').map((line) => {
    const example = JSON.parse(line);
    return { ...example, error: fromRecording(example.error) };
  });
}

/** What a person gets, in the terms of an example. A sentence that is optional counts as given. */
export function outcomeOf(example, { kind, isCancelled, message }) {
  return {
    kind: isCancelled ? 'cancelled' : kind,
    message: message ?? (example.isOptional ? example.message : undefined),
  };
}

export function missesOf(examples, describe) {
  return examples.filter((example) => {
    const { kind, message } = outcomeOf(example, describe(example.error));
    return kind !== example.kind || message !== example.message;
  });
}
