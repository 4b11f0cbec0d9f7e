import { clamp } from '../../../rules/arithmetic.js';
import { WORLD_WIDTH } from '../../../rules/world.js';
import { Forecast, type Hazard } from './forecast.js';
import type { ShooterState } from './state.js';
import type { Tuning } from './tuning.js';

interface Temperament {
  /** Steps that pass before the ship starts to move. */
  delay: number;
  /** How many steps ahead a hazard matters. */
  foresight: number;
  /** The room to leave about a hazard. */
  margin: number;
}

/** The heights that are weighed lie this far apart, or half a lane. */
const SPACING = 25;
const HIT_COST = 1000;
/** A near miss is bad, but far better than a hit. */
const GRAZE_COST = 120;
const WORTH = { pickup: 6, boss: 2, enemy: 1 };

/** Chooses the height to fly at: out of harm's way first, then in line with something worth having. */
export class Navigator {
  readonly #tuning: Tuning;
  readonly #temperament: Temperament;
  readonly #forecast: Forecast;
  /** The best height, as of the last `survey`. */
  bestY = 0;
  /** Whether staying put would get the ship hit, or nearly. */
  threatened = false;
  /** The height of the best thing to line up with, or null if there is none. */
  prizeY: number | null = null;
  #prizeWorth = 0;

  constructor(tuning: Tuning, temperament: Temperament) {
    this.#tuning = tuning;
    this.#temperament = temperament;
    this.#forecast = new Forecast(tuning);
  }

  survey(state: ShooterState): void {
    const { minY, maxY, startY } = this.#tuning.ship;
    const hazards = this.#forecast.read(state);
    this.#choosePrize(state);
    const wishY = clamp(this.prizeY ?? startY, minY, maxY);
    const stayingRisk = this.#risk(state, hazards, state.ship.y);
    this.threatened = stayingRisk > 0;
    this.bestY = state.ship.y;
    let least = stayingRisk + Math.abs(wishY - state.ship.y) / SPACING;
    // The heights are counted from the wished one, so that it is among them exactly.
    const firstY = wishY - Math.ceil((wishY - minY) / SPACING) * SPACING;
    for (let height = firstY; height < maxY + SPACING; height += SPACING) {
      const y = clamp(height, minY, maxY);
      let cost = (Math.abs(wishY - y) + Math.abs(state.ship.y - y) / 2) / SPACING;
      if (cost < least) cost += this.#risk(state, hazards, y);
      if (cost >= least) continue;
      least = cost;
      this.bestY = y;
    }
  }

  /** The cost of flying straight to `goalY` and staying there. */
  #risk({ ship }: ShooterState, hazards: readonly Hazard[], goalY: number): number {
    const { delay, foresight, margin } = this.#temperament;
    const { speed } = this.#tuning.ship;
    const way = goalY - ship.y;
    const arrival = delay + Math.abs(way) / speed;
    let risk = 0;
    for (const { from, until, top, bottom, shotsToClear } of hazards) {
      if (from > foresight || until < ship.safeFor) continue;
      const reachFirst = Math.max(from - delay - 1, 0) * speed;
      const reachLast = Math.max(until - delay + 1, 0) * speed;
      const firstY = ship.y + clamp(way, -reachFirst, reachFirst);
      const lastY = ship.y + clamp(way, -reachLast, reachLast);
      const room = Math.max(top - Math.max(firstY, lastY), Math.min(firstY, lastY) - bottom);
      if (room >= margin) continue;
      const inSights = Math.abs(goalY - (top + bottom) / 2) < SPACING * 0.7;
      if (shotsToClear > 0 && inSights && from > arrival + (shotsToClear + 1) * this.#tuning.gun.reload)
        continue;
      const cost = room < 0 ? HIT_COST : GRAZE_COST * (1 - room / margin);
      risk += cost / (1 + from / 15);
    }
    return risk;
  }

  #choosePrize(state: ShooterState): void {
    const { ship, boss } = state;
    const { gun } = this.#tuning;
    this.prizeY = null;
    this.#prizeWorth = 0;
    if (boss?.stage === 'fighting') {
      const slack = boss.hitHeight / 3;
      this.#weigh(state, clamp(ship.y, boss.y - slack, boss.y + slack), WORTH.boss, 100);
    }
    for (const { x, y, velocityX } of state.pickups) {
      const steps = (ship.x + ship.width - x) / velocityX;
      if (x > ship.x - ship.width / 2 && steps < 90) this.#weigh(state, y, WORTH.pickup, Math.max(steps, 30));
    }
    for (const enemy of state.enemies) {
      const ahead = enemy.x - ship.x;
      if (enemy.x > WORLD_WIDTH || ahead < 2 * ship.width || enemy.diving) continue;
      const flight = this.#temperament.delay + ahead / (gun.speed - enemy.velocityX);
      this.#weigh(state, this.#forecast.heightAfter(enemy, flight), WORTH.enemy, ahead / -enemy.velocityX);
    }
  }

  /** Prefers what is near, and what will soon be gone. */
  #weigh({ ship }: ShooterState, y: number, worth: number, stepsLeft: number): void {
    const { speed, minY, maxY } = this.#tuning.ship;
    const travel = Math.abs(y - ship.y) / speed;
    const value = worth / (20 + travel + stepsLeft / 6);
    if (travel > stepsLeft || value <= this.#prizeWorth || y < minY - SPACING || y > maxY + SPACING) return;
    this.#prizeWorth = value;
    this.prizeY = y;
  }
}
