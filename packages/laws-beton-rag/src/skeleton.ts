import type { Step, Tensor } from '@asterion/kernel';
import { type Channels, CreepChain } from './creep-chain.ts';
import type { RagParameters } from './parameters.ts';
import { CREEP_WATCH, isCycling } from './regime-watch.ts';
import { CREEP, EFFECTIVE_STRESS } from './state.ts';
import type { StrainPath } from './strain-path.ts';

/** The trace, then twice the plain components of the deviator. */
function toChannels(strain: Tensor, out: Float64Array): void {
  out[0] = strain[0] + strain[1] + strain[2];
  for (let i = 0; i < 3; i++) {
    out[1 + i] = 2 * (strain[i] - out[0] / 3);
    out[4 + i] = Math.SQRT2 * strain[3 + i];
  }
}

/** The undamaged solid, which creeps in seven independent channels. */
export class Skeleton {
  readonly bulkModulus: number;
  readonly shearModulus: number;
  /** The moduli over the last step, as creep softens them. */
  stepBulkModulus = Number.NaN;
  stepShearModulus = Number.NaN;
  private readonly creeps: boolean;
  private readonly spherical: CreepChain;
  private readonly deviatoric: CreepChain;
  private readonly channels: Channels = {
    start: new Float64Array(7),
    end: new Float64Array(7),
    shortfalls: new Float64Array(7),
  };
  private readonly elastic = new Float64Array(7);

  constructor(p: RagParameters) {
    this.stepBulkModulus = this.bulkModulus = p.youngModulus / (3 * (1 - 2 * p.poissonRatio));
    this.stepShearModulus = this.shearModulus = p.youngModulus / (2 * (1 + p.poissonRatio));
    this.creeps = p.creep === 'on';
    this.spherical = new CreepChain({
      moduli: [this.bulkModulus, p.reversibleBulkModulus, p.irreversibleBulkModulus],
      viscosities: [p.reversibleBulkViscosity, p.irreversibleBulkViscosity],
    });
    this.deviatoric = new CreepChain({
      moduli: [this.shearModulus, p.reversibleShearModulus, p.irreversibleShearModulus],
      viscosities: [p.reversibleShearViscosity, p.irreversibleShearViscosity],
    });
  }

  /** Writes the creep strains and the effective stress. */
  advance(step: Step, strain: StrainPath, state: Float64Array): void {
    const { channels, elastic, spherical, deviatoric } = this;
    toChannels(strain.start, channels.start);
    toChannels(strain.end, channels.end);
    let regimes = 0;
    if (this.creeps) {
      spherical.setStep(step);
      deviatoric.setStep(step);
      for (let k = 0; k < 7; k++) if ((k === 0 ? spherical : deviatoric).advance(k, channels, state)) regimes |= 1 << k;
      this.stepBulkModulus = spherical.modulus;
      this.stepShearModulus = deviatoric.modulus;
    }
    for (let k = 0; k < 7; k++) elastic[k] = channels.end[k] - state[CREEP + 2 * k] - state[CREEP + 2 * k + 1];
    if (isCycling(step, CREEP_WATCH, regimes)) for (let k = 0; k < 7; k++) elastic[k] -= channels.shortfalls[k];
    for (let i = 0; i < 3; i++) {
      state[EFFECTIVE_STRESS + i] = this.bulkModulus * elastic[0] + this.shearModulus * elastic[1 + i];
      state[EFFECTIVE_STRESS + 3 + i] = Math.SQRT2 * this.shearModulus * elastic[4 + i];
    }
  }
}
