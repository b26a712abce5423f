import { allAdapters } from '../sources/allAdapters.js';
import { createReader } from '../sources/readSource.js';
import { describeError } from './describeError.js';
import { withErrorRules } from './withErrorRules.js';

/** The built-in kit's way to read a result, for what needs none of its views. */
export const readAnySource = /* @__PURE__ */ withErrorRules(
  /* @__PURE__ */ createReader(allAdapters),
  describeError,
);
