import {
  addDyad,
  applyTangent,
  type Behaviour,
  contract,
  defineLaw,
  ELASTIC_PARAMETERS,
  Elasticity,
} from '@asterion/kernel';
import { expect, test } from 'vitest';
import { assertLaw, checkLaw, type KitOptions, type PropertyName, replay } from '../src/index.ts';

const { youngModulus, poissonRatio } = ELASTIC_PARAMETERS;

/** σ = C : ε / (1 + κ/κ₀), with κ the greatest norm of ε so far. Its tangent is not symmetric. */
const damage = (fault?: string) =>
  defineLaw(
    { name: 'damage', summary: 'A law to plant faults in', parameters: ELASTIC_PARAMETERS },
    (parameters): Behaviour => {
      const elasticity = new Elasticity(parameters);
      const [C, effective] = [new Float64Array(36), new Float64Array(6)];
      const isSecant = fault?.includes('secant');
      let calls = 0;
      return {
        traits: { tangent: isSecant ? 'secant' : 'consistent', symmetric: fault === 'false symmetry' },
        stateVariables: [{ name: 'kappa', meaning: 'greatest strain', kind: 'scalar', dimension: {} }],
        elasticTangent: ({ temperature }, tangent) => elasticity.tangent(temperature, tangent),
        yieldExcess: (_, { state }) => (fault === 'inadmissible' ? state[0] : 0),
        dissipation: (step, { state }) => (fault === 'negative dissipation' ? -1 : 1) * (state[0] - step.state[0]),
        integrate(step, { stress, state, tangent }) {
          const strain = step.strain.map((value, i) => value + step.strainIncrement[i]);
          const weighted = strain.map((value, i) => (fault === 'lost √2' && i > 2 ? value / 2 : value));
          const size = Math.sqrt(contract(strain, weighted));
          elasticity.tangent(step.end.temperature, C);
          const scale = fault === 'hidden unit' ? 1000 / elasticity.youngModulus : 0.005;
          const loads = size > step.state[0];
          state[0] = Math.max(size, step.state[0]) + (fault === 'drift' ? 1e-5 : 0);
          if (fault === 'hidden memory') state[0] += 1e-18 * ++calls;
          if (fault === 'mutated state') step.state[0] = state[0];
          const sound = 1 / (1 + state[0] / scale);
          applyTangent(C, strain, effective);
          stress.set(effective.map((value) => sound * value));
          tangent.set(C.map((value) => (fault === 'soft secant' ? 0.2 : 1) * sound * value));
          const [left, right] = fault === 'transposed tangent' ? [weighted, effective] : [effective, weighted];
          if (loads && !isSecant) addDyad(tangent, -(sound ** 2) / (scale * size), left, right);
          return fault === 'unguarded' || Number.isFinite(size) ? 'converged' : 'failed';
        },
      };
    },
  );

const failuresOf = (fault: string, options?: KitOptions) =>
  checkLaw(damage(fault), { runs: 10, ...options }).filter(({ status }) => status === 'failed');

test.each([undefined, 'secant'])('a sound law passes (%s)', (form) => {
  expect(checkLaw(damage(form)).map(({ status, message }) => message ?? status)).toEqual(Array(8).fill('passed'));
});

test.each<[string, PropertyName]>([
  ['transposed tangent', 'tangent'],
  ['false symmetry', 'tangent'],
  ['soft secant', 'tangent'],
  ['lost √2', 'rotation'],
  ['hidden unit', 'units'],
  ['mutated state', 'purity'],
  ['hidden memory', 'purity'],
  ['unguarded', 'extremes'],
  ['drift', 'refinement'],
  ['inadmissible', 'admissibility'],
  ['negative dissipation', 'dissipation'],
])('%s is caught by "%s"', (fault, property) => {
  expect(failuresOf(fault).map((failure) => failure.property)).toContain(property);
});

test('a failure shrinks to one step, which replays from its message', () => {
  const [{ message = '', worst }] = failuresOf('transposed tangent');
  const trial = JSON.parse(message.slice(message.indexOf('{'), -1));
  expect(trial.path).toHaveLength(1);
  expect(trial.parameters).toMatchObject({
    youngModulus: youngModulus.typical[0],
    poissonRatio: poissonRatio.typical[0],
  });
  expect(replay(damage('transposed tangent'), 'tangent', trial)).toBe(worst);
  expect(replay(damage(), 'tangent', trial)).toBeLessThan(1e-6);
});

test('a declared dependence is measured, and held to its own bound', () => {
  const declare = (tolerance?: number) => ({ runs: 10, declared: { rotation: { reason: 'by design', tolerance } } });
  expect(checkLaw(damage('lost √2'), declare())[1]).toMatchObject({ status: 'declared', message: 'by design' });
  expect(() => assertLaw(damage('lost √2'), declare(1e-4))).toThrow(/fails "rotation"/);
});

test('refuses options under which nothing would be tested', () => {
  expect(() => checkLaw(damage(), { strainScale: 0 })).toThrow(/never change the state/);
  expect(() => checkLaw(damage(), { runs: 0 })).toThrow(/runs must be a whole number/);
  expect(() => checkLaw(damage(), { timeScale: -1 })).toThrow(/timeScale must be ≥ 0/);
  expect(() => checkLaw(damage(), { fixed: { NU: 0.7 } })).toThrow(/refuses every drawn set.*NU/);
});
