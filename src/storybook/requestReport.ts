import type { Endpoint } from '../requests/endpoint.js';

/** The preview sends this to the panel as a story makes its requests. */
export const requestsEvent = 'async-state-views/requests';

export interface CountedEndpoint extends Endpoint {
  requests: number;
  /** How many of them were given the chosen state. */
  forced: number;
}

export interface RequestReport {
  storyId: string;
  endpoints: CountedEndpoint[];
  /** The story has been prompted to ask again in every way that there is. */
  wasPrompted?: boolean;
}
