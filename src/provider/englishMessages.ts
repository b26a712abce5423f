import { errorWords } from '../errors/errorWords.js';
import { switchWords, type AllMessages } from './messages.js';
import { viewWords } from './viewWords.js';

export const englishMessages: AllMessages = { ...switchWords, ...errorWords, ...viewWords };
