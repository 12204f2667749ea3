import type { Step } from '@asterion/kernel';
import { CREEP, CREEP_EXTREMES } from './state.ts';

export interface ChainConstants {
  /** Elastic, reversible and irreversible. */
  readonly moduli: readonly [number, number, number];
  /** Reversible and irreversible. */
  readonly viscosities: readonly [number, number];
}

/** The strain of each channel at both ends of a step. */
export interface Channels {
  readonly start: Float64Array;
  readonly end: Float64Array;
  /** Out: the strain by which flow creeps less than a locked channel would have. Added to it, the stress has no rise. */
  readonly shortfalls: Float64Array;
}

/**
 * e = e₀ + e₁ + e₂,  k₀ e₀ = k₁ e₁ + η₁ (ė₁ + ė₂),  and either k₁ e₁ = k₂ (e₂ − c) + η₂ ė₂ or ė₂ = 0.
 *
 * While it flows, y = (e₁, e₂) obeys ẏ = M (y − y∞), where y∞ is the state at rest under the current e. For e linear in
 * time, Δy = (exp(M Δt) − 1)(y − y∞) + (1 − φ(M Δt)) Δy∞ exactly, with φ(x) = (eˣ − 1)/x. This form holds at Δt = 0.
 */
export class CreepChain {
  /** ∂(k₀ e₀)/∂e over the step with e₂ locked, the stiffer regime. */
  modulus = Number.NaN;
  private readonly k0: number;
  /** ∂y∞/∂e */
  private readonly rest: Float64Array;
  /** The two eigenvalues of M, then the rate of the locked chain. */
  private readonly rates: Float64Array;
  /** Onto the first eigenvector of M, by rows. */
  private readonly projector: Float64Array;
  /** e₁/(e − e₂) at rest, when locked. */
  private readonly lockedShare: number;
  /** eˣ − 1 and 1 − φ(x), at x = Δt times each rate. */
  private readonly decays = new Float64Array(3);
  private readonly follows = new Float64Array(3);
  /** exp(M Δt) − 1 by rows, and (1 − φ(M Δt)) ∂y∞/∂e. */
  private readonly decay = new Float64Array(4);
  private readonly follow = new Float64Array(2);
  private timeStep = Number.NaN;

  constructor({ moduli: [k0, k1, k2], viscosities: [eta1, eta2] }: ChainConstants) {
    const M = Float64Array.of(-(k0 + k1) / eta1 - k1 / eta2, -k0 / eta1 + k2 / eta2, k1 / eta2, -k2 / eta2);
    const half = (M[0] + M[3]) / 2;
    const determinant = (k0 * k1 + k0 * k2 + k1 * k2) / (eta1 * eta2);
    const fast = half - Math.sqrt(half * half - determinant);
    const slow = determinant / fast;
    const relaxed = 1 / (1 / k0 + 1 / k1 + 1 / k2);
    this.k0 = k0;
    this.rest = Float64Array.of(relaxed / k1, relaxed / k2);
    this.rates = Float64Array.of(fast, slow, -(k0 + k1) / eta1);
    this.projector = M.map((entry, k) => (entry - (k % 3 === 0 ? slow : 0)) / (fast - slow));
    this.lockedShare = k0 / (k0 + k1);
  }

  setStep({ timeStep }: Pick<Step, 'timeStep'>): void {
    if (timeStep === this.timeStep) return;
    const { decays, follows, projector: P, rest } = this;
    this.timeStep = timeStep;
    for (let i = 0; i < 3; i++) {
      const x = this.rates[i] * timeStep;
      decays[i] = Math.expm1(x);
      follows[i] = x === 0 ? 0 : 1 - decays[i] / x;
    }
    for (let k = 0; k < 4; k++) this.decay[k] = (decays[0] - decays[1]) * P[k] + (k % 3 === 0 ? decays[1] : 0);
    for (let i = 0; i < 2; i++) {
      this.follow[i] = (follows[0] - follows[1]) * (P[2 * i] * rest[0] + P[2 * i + 1] * rest[1]) + follows[1] * rest[i];
    }
    this.modulus = this.k0 * (1 - this.lockedShare * follows[2]);
  }

  /**
   * Updates a channel's part of `state`. e₂ only ever moves to a new extreme, with the opposite one as its origin c.
   * True if it does.
   */
  advance(channel: number, { start, end, shortfalls }: Channels, state: Float64Array): boolean {
    const { decay, follow, rest, lockedShare } = this;
    const at = CREEP + 2 * channel;
    const extremes = CREEP_EXTREMES + 2 * channel;
    const e = start[channel];
    const increment = end[channel] - e;
    const e1 = state[at];
    const e2 = state[at + 1];
    const locked = e1 + this.decays[2] * (e1 - lockedShare * (e - e2)) + this.follows[2] * lockedShare * increment;
    // Downwards, then upwards.
    for (let side = 0; side < 2; side++) {
      const sign = 2 * side - 1;
      const c = state[extremes + 1 - side];
      const gap1 = e1 - rest[0] * (e - c);
      const gap2 = e2 - c - rest[1] * (e - c);
      const flowed = e2 + decay[2] * gap1 + decay[3] * gap2 + follow[1] * increment;
      if (sign * (flowed - c) > 0 && sign * (flowed - state[extremes + side]) >= 0) {
        state[at] = e1 + decay[0] * gap1 + decay[1] * gap2 + follow[0] * increment;
        state[at + 1] = state[extremes + side] = flowed;
        shortfalls[channel] = sign * Math.max(sign * (locked + e2 - state[at] - flowed), 0);
        return true;
      }
    }
    state[at] = locked;
    shortfalls[channel] = 0;
    return false;
  }
}
