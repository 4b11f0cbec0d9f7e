import type { RefusalCode } from './verdict.js';

/** Why a readable replay is not the one that was asked for, or why the question itself is wrong. */
export class Refusal extends Error {
  readonly code: RefusalCode;

  constructor(code: RefusalCode, message: string) {
    super(message);
    this.code = code;
  }
}
