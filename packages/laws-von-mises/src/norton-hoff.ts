import { addDyad, type Behaviour, contract, defineLaw, deviator, setIsotropic } from '@asterion/kernel';
import { LINEAR_HARDENING_PARAMETERS } from './linear-hardening.ts';

const { yieldStress, youngModulus, poissonRatio, density } = LINEAR_HARDENING_PARAMETERS;
const UNUSED = 'elastic constant, accepted from a material card and not used';

const TIME = 0;
const EXPONENT = 1;
const RATE = 2;
const DISSIPATION = 3;

/** Where nothing flows the viscosity is unbounded; this rate stands in. */
const LEAST_RATE = 1e-100;

/**
 * σ = ⅔ σy e^(m − 2) dev ε, with e = √(⅔ dev ε : dev ε). The strain stands for a strain rate, and time only sets the
 * exponent: m = 2 up to t = 1, then 1 + 10^(1 − t), which tends to perfect plasticity.
 */
export const nortonHoff = defineLaw(
  {
    name: 'norton-hoff',
    keyword: 'NORTON_HOFF',
    summary: 'Incompressible power-law flow that tends to rigid plasticity, for limit loads',
    parameters: {
      yieldStress,
      youngModulus: { ...youngModulus, meaning: UNUSED, optional: true },
      poissonRatio: { ...poissonRatio, meaning: UNUSED, optional: true },
      density,
    },
  },
  ({ yieldStress }): Behaviour => {
    const direction = new Float64Array(6);
    return {
      traits: { tangent: 'consistent', symmetric: true, volume: 'constant', ignoresInitialStress: true },
      stateVariables: [
        { name: 'elapsed', meaning: 'time since the start', kind: 'scalar', dimension: { time: 1 } },
        { name: 'exponent', meaning: 'exponent m', kind: 'scalar', dimension: {} },
        { name: 'rate', meaning: 'equivalent strain rate e', kind: 'scalar', dimension: {} },
        {
          name: 'dissipation',
          meaning: 'σy e, the power of the rigid-plastic material',
          kind: 'scalar',
          dimension: { stress: 1 },
        },
      ],
      integrate(step, { stress, state, tangent, wantTangent }) {
        const time = step.state[TIME] + step.timeStep;
        const m = 1 + 10 ** (1 - Math.max(time, 1));
        const sy = yieldStress.at(step.end.temperature);
        for (let i = 0; i < 6; i++) direction[i] = step.strain[i] + step.strainIncrement[i];
        deviator(direction, direction);
        const e = Math.max(Math.sqrt((2 / 3) * contract(direction, direction)), LEAST_RATE);
        const viscosity = (2 / 3) * sy * e ** (m - 2);
        for (let i = 0; i < 6; i++) {
          stress[i] = viscosity * direction[i];
          direction[i] /= e;
        }
        state[TIME] = time;
        state[EXPONENT] = m;
        state[RATE] = e;
        state[DISSIPATION] = sy * e;
        if (wantTangent) {
          setIsotropic(tangent, 0, viscosity / 2);
          addDyad(tangent, (2 / 3) * (m - 2) * viscosity, direction, direction);
        }
        return Number.isFinite(e) ? 'converged' : 'failed';
      },
      elasticTangent: ({ temperature }, tangent) => setIsotropic(tangent, 0, yieldStress.at(temperature) / 3),
    };
  },
);
