import { InputError } from '@asterion/kernel';
import { CONCRETE_INPUTS, concreteOf } from './concrete.ts';
import { defineMaterial, NOT_NEGATIVE, optional, POSITIVE, STRESS } from './material.ts';

const INPUTS = {
  ...CONCRETE_INPUTS,
  thresholdStrain: optional('thresholdStrain', 'strain at which damage starts', [{}, POSITIVE], [8e-5, 1.3e-4]),
  tensionShape: optional('tensionShape', 'A in tension', [{}, { atLeast: 0, atMost: 1 }], [0.7, 1]),
  tensionDecay: optional('tensionDecay', 'B in tension', [{}, NOT_NEGATIVE], [8000, 12_000]),
  compressionShape: optional('compressionShape', 'A in compression', [{}, NOT_NEGATIVE], [1, 1.5]),
  compressionDecay: optional('compressionDecay', 'B in compression', [{}, NOT_NEGATIVE], [1200, 2000]),
  shearFactor: optional('shearFactor', 'A in pure shear over A in tension', [{}, NOT_NEGATIVE], [0.6, 1]),
  stressLimit: optional('stressLimit', 'service stress', [STRESS, {}], [15, 40]),
  strainLimit: optional('strainLimit', 'ultimate strain', [{}, {}], [2.8e-3, 3.5e-3]),
} as const;

/** Mazars' law, peaking at the strength in tension and at the strength and peak strain in compression. */
export const mazarsConcrete = defineMaterial(
  { name: 'mazars', keyword: 'MAZARS', law: 'mazars', inputs: INPUTS },
  (data) => {
    const {
      youngModulus: E,
      poissonRatio,
      compressiveStrength,
      tensileStrength,
      peakStrain,
      ultimateStrain,
      warnings,
    } = concreteOf(data);
    if (poissonRatio === 0) {
      throw new InputError(
        "Mazars' law damages in compression through the lateral extension: give a Poisson's ratio above 0.",
        { path: ['poissonRatio'] },
      );
    }
    // In uniaxial compression the equivalent strain is n |ε|.
    const n = poissonRatio * Math.SQRT2;
    const peak = n * peakStrain;
    const { thresholdStrain = tensileStrength / E, compressionDecay = 1 / peak } = data;
    const fitted =
      ((n * compressiveStrength) / E - thresholdStrain) /
      (peak * Math.exp(compressionDecay * (thresholdStrain - peak)) - thresholdStrain);
    const {
      compressionShape = fitted,
      tensionShape = 0.7,
      tensionDecay = E / tensileStrength,
      shearFactor = 0.7,
    } = data;
    const { stressLimit = 0.6 * compressiveStrength, strainLimit = ultimateStrain } = data;
    if (
      data.compressionShape === undefined &&
      !(fitted > 0 && peak > thresholdStrain && E * peakStrain > compressiveStrength)
    ) {
      warnings.push(
        "No curve of Mazars' law peaks at this strength and strain in compression: check them, Young's modulus and Poisson's ratio.",
      );
    }
    return {
      parameters: {
        youngModulus: E,
        poissonRatio,
        thresholdStrain,
        tensionShape,
        tensionDecay,
        compressionShape,
        compressionDecay,
        shearFactor,
        stressLimit,
        strainLimit,
      },
      properties: { compressiveStrength, tensileStrength, peakStrain },
      warnings,
    };
  },
);
