import {
  type CheckedParameters,
  type Conditions,
  ELASTIC_PARAMETERS,
  InputError,
  type ParameterDescriptions,
  type Step,
  type Tensor,
} from '@asterion/kernel';

/** Elasticity, with the shrinkage of concrete. */
export const SHRINKING_ELASTIC_PARAMETERS = {
  ...ELASTIC_PARAMETERS,
  youngModulus: { ...ELASTIC_PARAMETERS.youngModulus, typical: [25_000, 45_000] },
  poissonRatio: { ...ELASTIC_PARAMETERS.poissonRatio, typical: [0.15, 0.25] },
  dryingShrinkage: {
    kind: 'constant',
    keyword: 'K_DESSIC',
    meaning: 'shrinkage per unit of water content lost',
    dimension: {},
    range: {},
    optional: true,
    typical: [1e-4, 5e-4],
  },
  referenceWaterContent: {
    kind: 'constant',
    meaning: 'water content at which the drying shrinkage is zero',
    dimension: {},
    range: { atLeast: 0 },
    optional: true,
    typical: [0.8, 1],
  },
  autogenousShrinkage: {
    kind: 'constant',
    keyword: 'B_ENDOGE',
    meaning: 'shrinkage at full hydration',
    dimension: {},
    range: {},
    optional: true,
    typical: [1e-5, 1e-4],
  },
} as const satisfies ParameterDescriptions;

type ShrinkageParameters = CheckedParameters<typeof SHRINKING_ELASTIC_PARAMETERS>;

/** The strain that causes no stress: α (T − T_ref) − κ (C_ref − C) − β ξ on each normal component. */
export class FreeStrain {
  private readonly parameters: ShrinkageParameters;

  constructor(parameters: ShrinkageParameters) {
    if (parameters.dryingShrinkage && parameters.referenceWaterContent === undefined) {
      throw new InputError('Drying shrinkage needs the water content at which it is zero: add referenceWaterContent.', {
        path: ['dryingShrinkage'],
      });
    }
    this.parameters = parameters;
  }

  /** Takes the free strain from a total strain. A variable that is not given causes none. */
  subtract({ temperature, waterContent, hydration }: Conditions, strain: Tensor): void {
    const { thermalExpansion, referenceTemperature, dryingShrinkage, referenceWaterContent, autogenousShrinkage } =
      this.parameters;
    let free = 0;
    if (referenceTemperature !== undefined && !Number.isNaN(temperature)) {
      free += thermalExpansion.at(temperature) * (temperature - referenceTemperature);
    }
    if (dryingShrinkage && referenceWaterContent !== undefined && !Number.isNaN(waterContent)) {
      free -= dryingShrinkage * (referenceWaterContent - waterContent);
    }
    if (autogenousShrinkage && !Number.isNaN(hydration)) free -= autogenousShrinkage * hydration;
    for (let i = 0; i < 3; i++) strain[i] -= free;
  }

  /** out = a strain at the end of a step, less the free one. */
  atEnd(
    { strain, strainIncrement }: Pick<Step, 'strain' | 'strainIncrement'>,
    conditions: Conditions,
    out: Tensor,
  ): void {
    for (let i = 0; i < 6; i++) out[i] = strain[i] + strainIncrement[i];
    this.subtract(conditions, out);
  }
}
