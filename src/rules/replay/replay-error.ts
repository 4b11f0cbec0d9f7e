/** Why a replay cannot be read or played. Servers branch on these, so they never change. */
export type ReplayErrorCode =
  | 'not-a-string'
  | 'empty'
  | 'too-large'
  | 'not-a-replay'
  | 'newer-version'
  | 'cut'
  | 'altered'
  | 'too-long'
  | 'impossible'
  | 'wrong-game';

export class ReplayError extends Error {
  override readonly name = 'ReplayError';
  readonly code: ReplayErrorCode;

  constructor(code: ReplayErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** For content that has a right checksum, but that no game could have recorded. */
export function impossible(reason: string): ReplayError {
  return new ReplayError('impossible', `No game recorded this replay: ${reason}.`);
}
