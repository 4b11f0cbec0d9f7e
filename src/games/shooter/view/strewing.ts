import { Random } from '../../../rules/random.js';

const LENGTH = 509;
const random = new Random('strewing');
const SHARES = Array.from({ length: LENGTH }, () => random.next());

/** A fixed number from 0 to 1 for a cell of endless scenery. Each `salt` gives another. */
export function shareOf(cell: number, salt: number): number {
  return SHARES[(((cell * 7 + salt * 131) % LENGTH) + LENGTH) % LENGTH];
}
