/** An error with the `code` that `game-error` reports. */
export type Fault = Error & { code: string };

export function toFault(cause: unknown, fallbackCode: string): Fault {
  const { code, message } = Object(cause) as Partial<Fault>;
  const error = new Error(message ?? String(cause), { cause });
  return Object.assign(error, { code: typeof code === 'string' ? code : fallbackCode });
}
