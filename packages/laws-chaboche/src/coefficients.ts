import type { Conditions } from '@asterion/kernel';
import type { Material } from './parameters.ts';

/** The material's parameters under the last conditions set, by their symbols. Those of an absent part stay NaN. */
export class Coefficients {
  R0 = Number.NaN;
  RInf = Number.NaN;
  b = Number.NaN;
  k = Number.NaN;
  w = Number.NaN;
  aInf = Number.NaN;
  N = Number.NaN;
  K = Number.NaN;
  Q0 = Number.NaN;
  QM = Number.NaN;
  mu = Number.NaN;
  eta = Number.NaN;
  readonly CInf: Float64Array;
  readonly gamma0: Float64Array;
  readonly delta: Float64Array;
  readonly isNonRadial: boolean;
  private temperature = Infinity;
  private readonly material: Material;

  constructor(material: Material) {
    this.material = material;
    this.isNonRadial = material.backStresses.some(({ radialShare }) => radialShare.values.some((delta) => delta !== 1));
    this.CInf = new Float64Array(material.backStresses.length);
    this.gamma0 = this.CInf.slice();
    this.delta = this.CInf.slice();
  }

  set({ temperature: T }: Conditions): void {
    if (Object.is(T, this.temperature)) return;
    const { material } = this;
    const { backStresses, viscosity, memory } = material;
    this.R0 = material.yieldStress.at(T);
    this.RInf = (material.finalYieldStress ?? material.yieldStress).at(T);
    this.b = material.isotropicRate.at(T);
    this.k = material.initialModulusRatio.at(T);
    this.w = material.modulusRate.at(T);
    this.aInf = material.finalRecallRatio.at(T);
    for (let i = 0; i < backStresses.length; i++) {
      this.CInf[i] = backStresses[i].modulus.at(T);
      this.gamma0[i] = backStresses[i].recall.at(T);
      this.delta[i] = backStresses[i].radialShare.at(T);
    }
    if (viscosity) {
      this.N = viscosity.nortonExponent.at(T);
      this.K = 1 / viscosity.inverseNortonStress.at(T);
    }
    if (memory) {
      this.Q0 = memory.initialSaturation.at(T);
      this.QM = memory.finalSaturation.at(T);
      this.mu = memory.memoryRate.at(T);
      this.eta = memory.memoryShare.at(T);
    }
    this.temperature = T;
  }
}
