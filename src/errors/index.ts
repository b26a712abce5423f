export { describeSdkError } from './sdk/describeSdkError.js';
