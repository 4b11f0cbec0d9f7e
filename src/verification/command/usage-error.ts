/** The command cannot do its check at all: wrong arguments, or a file that it cannot read. */
export class UsageError extends Error {}
