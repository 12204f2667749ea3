import {
  type CivilMaterial,
  cohesiveDamage,
  glrcConcrete,
  type ParameterSet,
  steel,
  uniformResponse,
} from '@asterion/civil-materials';
import { AnalysisError, type Law, type Points, tensor } from '@asterion/kernel';
import { drivePoint } from '@asterion/material-point';

/** Of each leg of a path. A peak at a round fraction of the leg then falls on a step. */
const STEPS = 120;

export interface Curve {
  readonly name: string;
  readonly caption?: string;
  readonly strain: readonly number[];
  readonly stress: readonly number[];
}

function uniaxial(name: string, law: Law, turns: readonly number[]): Curve {
  const xx: Points = [0, ...turns].map((strain, time) => [time, strain]);
  const { column, failure } = drivePoint({
    law,
    strain: { xx },
    times: [{ to: turns.length, steps: STEPS * turns.length }],
  });
  if (failure) throw new AnalysisError(failure);
  return { name, strain: column('eps_xx'), stress: column('sig_xx') };
}

function confinedTension(set: ParameterSet): Curve {
  const last = (12 * set.properties.confinedThreshold) / set.parameters.youngModulus;
  const strain = Array.from({ length: 2 * STEPS + 1 }, (_, i) => (last * i) / (2 * STEPS));
  const stress = strain.map((xx) => uniformResponse(set, tensor({ xx })).stress[0]);
  return {
    name: 'Confined tension',
    caption: 'Under a uniform strain, with no lateral strain. A structure localises instead.',
    strain,
    stress,
  };
}

function characteristicPoints({ parameters }: ParameterSet): Curve {
  const { peakStrain, compressiveStrength, tensileStrength, youngModulus } = parameters;
  return {
    name: 'Peaks in compression and tension',
    caption: 'The parameters fix these points only; the lines between them are secants.',
    strain: [-peakStrain, 0, tensileStrength / youngModulus],
    stress: [-compressiveStrength, 0, tensileStrength],
  };
}

/** What shows a material's response. `law` is the one that takes its parameters, if there is one. */
export function curvesOf(material: CivilMaterial, set: ParameterSet, law: Law | undefined): Curve[] {
  if (material === cohesiveDamage) return [confinedTension(set)];
  if (material === glrcConcrete) return [characteristicPoints(set)];
  if (!law) return [];
  const { strainLimit, yieldStrain, peakStrain } = set.properties;
  if (material === steel) {
    const reach = Math.max(strainLimit, 2 * yieldStrain);
    return [uniaxial('Tension and compression', law, [reach, -reach, reach])];
  }
  return [
    uniaxial('Compression', law, [-3 * peakStrain]),
    uniaxial('Tension', law, [8 * set.parameters.thresholdStrain]),
  ];
}
