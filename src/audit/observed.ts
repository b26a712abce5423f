// What the browser saw. Checks and reports read only this.
import type { Endpoint } from '../requests/endpoint.js';
import type { RequestState } from '../requests/requestStates.js';

/** A run of text that a person can see. */
export interface Text {
  words: string;
  kind: 'heading' | 'control' | 'code' | 'body';
  /** It is in an `<aside>`, a `<nav>` or the like, beside what the page is for. */
  isAside?: boolean;
}

/** A story at one moment. */
export interface Screen {
  /** In the order of the document. */
  texts: Text[];
  /** What is in a live region or an alert, seen or not, and what has the focus. */
  spoken: string[];
  /** The names of its buttons and links. */
  controls: string[];
  /** How many spinners, skeletons and busy regions it has. */
  loaders: number;
  /** How many filled boxes with nothing in them, of which a skeleton is made. */
  bones: number;
  /** How many pictures, icons, charts and fields. */
  graphics: number;
  /** What took the story down, if something did. */
  crash?: string;
}

/** One load of a story, in one state. */
export interface Visit {
  /** Each different screen at which the story came to rest, in order. There is at least one. */
  screens: Screen[];
  /** How many requests were given the state. */
  attempts: number;
  /** It asked again and again, with no pause. */
  isStorm?: boolean;
  /** It was still trying again by itself, minutes later. */
  isRetrying?: boolean;
  /** A mistake in code, such as a `TypeError`, that it wrote to the console. */
  loggedMistake?: string;
  /** The file of its picture, from the report's folder. */
  picture?: string;
}

/** An endpoint, and what it answered when it was left alone. */
export interface SeenEndpoint extends Endpoint {
  requests: number;
  answer: 'rows' | 'no-rows' | 'record' | 'file' | 'failure' | 'none';
}

/** All that was seen of one endpoint of one story. A state that does not apply is missing. */
export interface Trial extends Partial<Record<RequestState, Visit>> {
  /** Its first screen is the story once it has loaded. The rest came as time passed. */
  real: Visit;
  endpoint: SeenEndpoint;
  /** The story asks it again by itself, as time passes. */
  isPolled?: boolean;
}
