import type { Random } from '../../../rules/random.js';
import type { CraftKind } from './state.js';
import type { Tuning } from './tuning.js';

/** What a formation is drawn on. `behind` is the distance from its front; `swing` is a weaver's, -1 or 1. */
export interface Muster {
  readonly random: Random;
  readonly tuning: Tuning;
  /** 0 on the first level, and more on later ones. */
  readonly extra: number;
  craft(kind: CraftKind, lane: number, behind: number, swing?: number): void;
  asteroid(size: number, lane: number, behind: number): void;
}

/** The distance between craft that follow one another. */
const RANK = 72;

function anyLane({ random, tuning }: Muster, margin = 0): number {
  return random.integer(margin, tuning.lanes.count - 1 - margin);
}

function file(muster: Muster, lane: number, count: number): void {
  for (let rank = 0; rank < count; rank++) muster.craft('fighter', lane, rank * RANK);
}

function snake(muster: Muster, lane: number, swing: number, count: number): void {
  for (let rank = 0; rank < count; rank++) muster.craft('weaver', lane, rank * RANK, swing);
}

function wedge(muster: Muster, leader: CraftKind): void {
  const span = 2;
  const lane = anyLane(muster, span);
  muster.craft(leader, lane, 0);
  for (let rank = 1; rank <= span; rank++) {
    muster.craft('fighter', lane - rank, rank * RANK);
    muster.craft('fighter', lane + rank, rank * RANK);
  }
}

/** Steps of four lanes visit all nine before one comes again, and keep neighbours well apart. */
function scatter(muster: Muster, first: number, index: number): number {
  return (first + index * 4) % muster.tuning.lanes.count;
}

/** Each leaves a way through for a ship that never fires. */
export const FORMATIONS = {
  line(muster: Muster): void {
    file(muster, anyLane(muster), 4 + muster.extra);
  },

  /** Down the lane where the ship starts, so that a run with no input soon ends. */
  spear(muster: Muster): void {
    file(muster, (muster.tuning.lanes.count - 1) / 2, 4);
  },

  wedge(muster: Muster): void {
    wedge(muster, 'fighter');
  },

  stairs(muster: Muster): void {
    const first = anyLane(muster);
    const direction = first < muster.tuning.lanes.count / 2 ? 1 : -1;
    for (let rank = 0; rank < 5; rank++) muster.craft('fighter', first + rank * direction, rank * RANK * 1.2);
  },

  wall(muster: Muster): void {
    const { lanes, waves } = muster.tuning;
    const gap = muster.random.integer(0, lanes.count - waves.opening);
    for (let lane = 0; lane < lanes.count; lane++) {
      if (lane < gap || lane >= gap + waves.opening) muster.craft('fighter', lane, 0);
    }
  },

  /** Closes in from both edges, where a ship might otherwise hide. */
  pincer(muster: Muster): void {
    for (let rank = 0; rank < 3; rank++) {
      muster.craft('fighter', rank, rank * RANK);
      muster.craft('fighter', muster.tuning.lanes.count - 1 - rank, rank * RANK);
    }
  },

  snake(muster: Muster): void {
    snake(muster, anyLane(muster, 1), muster.random.chance(0.5) ? 1 : -1, 5 + muster.extra);
  },

  helix(muster: Muster): void {
    const lane = anyLane(muster, 1);
    snake(muster, lane, 1, 4);
    snake(muster, lane, -1, 4);
  },

  divers(muster: Muster): void {
    const first = anyLane(muster);
    for (let index = 0; index < 2 + muster.extra; index++) {
      muster.craft('diver', scatter(muster, first, index), index * RANK * 2);
    }
  },

  gunners(muster: Muster): void {
    const first = anyLane(muster);
    for (let index = 0; index < (muster.extra > 1 ? 3 : 2); index++) {
      muster.craft('gunner', scatter(muster, first, index), index * RANK);
    }
  },

  escort(muster: Muster): void {
    wedge(muster, 'gunner');
  },

  rocks(muster: Muster): void {
    const first = anyLane(muster);
    for (let index = 0; index < 2 + muster.extra; index++) {
      const size = index === 0 ? 3 : muster.random.integer(2, 3);
      muster.asteroid(size, scatter(muster, first, index), index * RANK * 1.8);
    }
  },
};

export type FormationName = keyof typeof FORMATIONS;
