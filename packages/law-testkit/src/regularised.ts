import type { Law, RegularisedStep, Step } from '@asterion/kernel';
import type { Trial } from './options.ts';
import { tangentGap } from './tangent.ts';
import { distance, stressScale, walk, worstOf } from './walk.ts';

/** Checks each tangent through a plain law whose strain is one of the two, while the other follows a step behind. */
export function regularisedGap(law: Law, trial: Trial): number | undefined {
  const { regularised } = law;
  if (!regularised) return undefined;
  const asLaw = (integrate: Law['integrate']): Law => ({
    ...law,
    traits: { ...law.traits, symmetric: false },
    integrate,
  });
  const tangent = new Float64Array(36);
  const first = Float64Array.from(trial.path[0].strain);
  const other = ({ strain }: Step): RegularisedStep => ({
    strain: strain.map((value) => 0.7 * value),
    strainIncrement: first.map((_, i) => 0.5 * first[(i + 1) % 6]),
    tangent,
  });

  const byLocal = asLaw((step, response) => regularised.integrate(step, response, other(step)));
  const bySmooth = asLaw((step, response) => {
    const { strain, strainIncrement } = other(step);
    const status = regularised.integrate({ ...step, strain, strainIncrement }, response, { ...step, tangent });
    response.tangent.set(tangent);
    return status;
  });
  const [own, same] = [law, asLaw((step, response) => regularised.integrate(step, response, { ...step, tangent }))].map(
    (walker) => walk(walker, trial),
  );
  // A regularised law may cap its damage lower than the local one.
  const sound = same.findIndex(({ response }) => regularised.isBroken(response.state));
  const gaps = same
    .slice(0, sound < 0 ? own.length : sound)
    .map(({ response }, i) => distance(response.stress, own[i].response.stress));
  return worstOf([
    tangentGap(byLocal, trial),
    tangentGap(bySmooth, trial),
    worstOf(gaps) / stressScale(law, trial, own),
  ]);
}
