import { describeError } from '../errors/describeError.js';
import { libraryAdapters } from '../sources/allAdapters.js';
import type { AsyncKit, Kit } from '../switch/kit.js';
import { Empty } from '../views/Empty.js';
import { ErrorPanel } from '../views/ErrorPanel.js';
import { Fetching } from '../views/Fetching.js';
import { Loader } from '../views/Loader.js';
import { Notice } from '../views/Notice.js';
import { hookAdapter } from './hookAdapter.js';

export const builtInKit: AsyncKit & Pick<Kit, 'isBuiltIn'> = {
  components: { Loader, ErrorPanel, Empty, Notice, Fetching },
  adapters: [...libraryAdapters, hookAdapter],
  describeError,
  isBuiltIn: true,
};
