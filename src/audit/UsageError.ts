/** Something that the person can mend. It is printed with no stack, and the exit code is 2. */
export class UsageError extends Error {}
