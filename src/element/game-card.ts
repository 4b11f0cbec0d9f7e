import type { SessionOpener } from '../play/contract.js';
import type { GameName } from '../rules/config.js';
import type { Action } from '../rules/input.js';

/** The little that an element knows of its game before the engine loads. */
export interface GameCard {
  name: GameName;
  /** The actions that get a button. */
  actions: readonly Action[];
  loadEngine(): Promise<{ openSession: SessionOpener }>;
}
