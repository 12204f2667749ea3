import { type CheckedParameters, ELASTIC_PARAMETERS, InputError, type ParameterDescriptions } from '@asterion/kernel';

export const LINEAR_HARDENING_PARAMETERS = {
  ...ELASTIC_PARAMETERS,
  yieldStress: {
    kind: 'coefficient',
    keyword: 'SY',
    meaning: 'initial yield stress',
    dimension: { stress: 1 },
    range: { above: 0 },
    typical: [100, 500],
  },
  tangentModulus: {
    kind: 'coefficient',
    keyword: 'D_SIGM_EPSI',
    meaning: "slope of the tensile curve after yield, below Young's modulus",
    dimension: { stress: 1 },
    range: {},
    typical: [100, 20_000],
  },
} as const satisfies ParameterDescriptions;

/** A mild steel, for the laws' examples. */
export const STEEL = { youngModulus: 200_000, poissonRatio: 0.3, yieldStress: 250, tangentModulus: 2000 };

type LinearParameters = CheckedParameters<typeof LINEAR_HARDENING_PARAMETERS>;

/** A bilinear tensile curve. The values are those of the last temperature set. */
export class LinearHardening {
  yieldStress = Number.NaN;
  /** H = E E_T / (E − E_T), the slope against plastic strain. */
  modulus = Number.NaN;
  private temperature = Infinity;
  private readonly parameters: LinearParameters;

  constructor(parameters: LinearParameters) {
    this.parameters = parameters;
    // E − E_T is piecewise linear in temperature, so its least value is at a point of one of the tables.
    const { youngModulus, tangentModulus } = parameters;
    for (const temperature of [...youngModulus.abscissas, ...tangentModulus.abscissas]) {
      if (youngModulus.covers(temperature) && tangentModulus.covers(temperature)) this.setModulus(temperature);
    }
  }

  setTemperature(temperature: number): void {
    if (Object.is(temperature, this.temperature)) return;
    this.yieldStress = this.parameters.yieldStress.at(temperature);
    this.setModulus(temperature);
    this.temperature = temperature;
  }

  private setModulus(temperature: number): void {
    const E = this.parameters.youngModulus.at(temperature);
    const slope = this.parameters.tangentModulus.at(temperature);
    if (slope >= E) {
      throw new InputError(`tangentModulus (D_SIGM_EPSI) must be below Young's modulus, ${E}; got ${slope}.`, {
        path: ['tangentModulus'],
      });
    }
    this.modulus = (E * slope) / (E - slope);
  }
}
