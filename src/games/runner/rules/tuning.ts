import type { Difficulty } from '../../../rules/config.js';

/** A figure that starts at `first` on level 1 and moves by `perLevel` until it reaches `limit`. */
interface Ramp {
  first: number;
  perLevel: number;
  limit: number;
}

export function atLevel({ first, perLevel, limit }: Ramp, level: number): number {
  const value = first + perLevel * (level - 1);
  return perLevel > 0 ? Math.min(value, limit) : Math.max(value, limit);
}

export interface Pace {
  speed: Ramp;
  /**
   * By how many steps a jump outreaches the widest gap made for it, from middle of hero to middle of hero.
   * Its width, the late jump and the ledge add about ten more, which is why this can go below zero.
   */
  slack: Ramp;
  /** Steps on the ground between a landing and the next jump. */
  rest: Ramp;
  /** The share of platforms that are offered a bird, spikes, a spring or a crumble. */
  features: Ramp;
}

const PACES: Record<Difficulty, Pace> = {
  easy: {
    speed: { first: 5, perLevel: 0.4, limit: 7.8 },
    slack: { first: 16, perLevel: -1.4, limit: -6 },
    rest: { first: 34, perLevel: -2, limit: 12 },
    features: { first: 0.25, perLevel: 0.06, limit: 0.8 },
  },
  normal: {
    speed: { first: 5.8, perLevel: 0.55, limit: 9 },
    slack: { first: 9, perLevel: -1.3, limit: -6 },
    rest: { first: 26, perLevel: -2.5, limit: 10 },
    features: { first: 0.4, perLevel: 0.07, limit: 0.9 },
  },
  hard: {
    speed: { first: 6.6, perLevel: 0.65, limit: 10 },
    slack: { first: 6, perLevel: -1.4, limit: -6 },
    rest: { first: 20, perLevel: -2.5, limit: 10 },
    features: { first: 0.5, perLevel: 0.1, limit: 0.95 },
  },
};

/** Version 1. Replays depend on every figure. Lengths are in world units and times in steps. */
export const TUNING = {
  paces: PACES,
  levelSteps: 2700,
  acceleration: 0.02,

  flight: {
    gravity: 0.8,
    /** Gravity is weaker while a jump is held, from `minHold` steps up to `maxHold`. */
    heldGravity: 0.22,
    minHold: 4,
    maxHold: 16,
    maxFall: 15,
    launchSpeed: { jump: 9.2, 'double-jump': 7.4, spring: 13 },
    /** The highest the soles go, which keeps the head in the picture. */
    ceilingY: 72,
  },
  forgiveness: {
    lateSteps: 6,
    earlySteps: 6,
    /** Soles this far below a ledge are lifted on to it. More than `maxFall`, so no landing is missed. */
    ledge: 16,
    /** This close to a hazard, a press just before landing is meant as a second jump. */
    hazardRange: 150,
  },
  hitboxes: {
    heroFooting: { width: 36, height: 56 },
    heroHarm: { width: 28, height: 52 },
    heroReach: { width: 44, height: 64 },
    pickup: { width: 48, height: 48 },
    bird: { width: 40, height: 26 },
    spikes: { width: 36, height: 22 },
    spring: { width: 52, height: 30 },
  },
  camera: { heroX: 240, ease: 0.25, pull: 0.08, keepBehind: 3600, buildAhead: 700 },
  recovery: {
    pitY: 570,
    /** Enough to rise from the pit to above the highest platform. */
    rescueSpeed: 24,
    knockBack: 1.5,
    knockUp: 9,
    knockUpFromPit: 17,
    hurtSteps: 64,
    /** The camera stays with the hurt hero this long before it travels to the respawn. */
    lingerSteps: 28,
    waitSteps: 30,
    graceSteps: 120,
    /** From the left edge of the platform. */
    respawnInset: 40,
    /** Far enough ahead to hold a solid platform. */
    respawnSearch: 3000,
  },

  course: {
    columns: { min: 3, max: 9 },
    rows: { min: 2, max: 6 },
    /** Where the opening terrace ends, and the practice leap off it starts. */
    terrace: { endX: 720, takeoffX: 600, rows: 4 },
    /** Narrower gaps could be walked over. */
    minGapSteps: 15,
    /** Each gap gets up to this much more slack. */
    slackSpread: 8,
    /** The first gap gets this much more slack, and each after it one step less. */
    warmUpSlack: 10,
    /** A double jump has two presses to get right. */
    doubleSlack: 12,
    springSlack: 10,
    againStep: 30,
    /** The late jump makes the best place to press a little later than the middle of the slack. */
    lateBias: 2,
    minRest: 10,
    hopChance: 0.4,
    doubleChance: { first: 0, perLevel: 0.08, limit: 0.25 },
    firstLevel: { 'low-bird': 2, 'high-bird': 2, crumble: 3, spring: 3, spikes: 4 },
    /** The ground keeps one character for a few platforms: how it may rise, and its spare columns. */
    stretches: [
      { rises: [-1, 0, 1], spareColumns: 2 },
      { rises: [-2, -1, 1, 2], spareColumns: 3 },
      { rises: [1, 1, 2], spareColumns: 1 },
      { rises: [-1, -1, -2], spareColumns: 1 },
      { rises: [0], spareColumns: 0 },
    ],
    stretchPlatforms: { min: 3, max: 5 },
  },
  crumbleSteps: 40,
  birds: {
    /** A bird covers this share of the ground that the camera does, so it is always met at the same place. */
    pace: 0.45,
    minSpeed: 2.4,
    height: { low: 30, high: 108 },
    bob: 4,
    bobSteps: 44,
    /** It flies level this far on each side of the meeting, and beyond that climbs clear of the rocks. */
    levelRange: 170,
    climb: 0.012,
    highestY: 110,
    /** Steps on the ground that a high bird asks for. */
    duckSteps: 20,
  },

  pickups: {
    /** Of all columns, gaps included. */
    diamondShare: 0.4,
    spacing: 64,
    /** Above the soles of a hero who follows the route. */
    height: 36,
    lineChance: 0.4,
    arcChance: 0.8,
    powerUpSteps: { min: 1100, max: 1700 },
    powerUpOrder: ['magnet', 'shield', 'magnet'] as const,
    magnetSteps: 480,
    magnetRange: 260,
    magnetSpeed: 18,
    /** A diamond this far behind the hero is missed. */
    missedAt: 70,
  },
  score: { diamond: 10, streakBonus: 1, streakLength: 5, maxBonuses: 5, distancePerPoint: 100 },
};

export type Tuning = typeof TUNING;
