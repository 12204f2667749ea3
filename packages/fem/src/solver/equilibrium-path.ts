import type { Pool } from '@asterion/sparse';
import { checkRestrained } from '../constraints/free-motion.ts';
import { Reduction } from '../constraints/reduction.ts';
import { constraintRelations, supportRelations } from '../constraints/relations.ts';
import { CONDITION_NAMES, type NodalConditions } from '../elements/material-points.ts';
import { createLoads } from '../loads/loads.ts';
import { createConditions } from '../model/conditions.ts';
import type { Structure } from '../model/structure.ts';
import type { StaticProblem } from '../problem.ts';
import { createDerivatives, type Derivative } from '../sensitivity/derivative.ts';
import type { Equilibrium, Instant } from './equilibrium.ts';
import { type Change, continuationRatio } from './extrapolation.ts';
import { Newton, type Outcome } from './newton.ts';
import { newtonSettings } from './settings.ts';
import { addScaled, difference, isZero } from './vectors.ts';

/** Carries a structure from one equilibrium to the next. A step that fails leaves it where it was. */
export class EquilibriumPath {
  state: Equilibrium;
  readonly derivatives: readonly Derivative[];
  private readonly structure: Structure;
  private readonly reduction: Reduction;
  private readonly loadsAt: (time: number) => Float64Array;
  private readonly conditionsAt: (time: number) => NodalConditions;
  private readonly newton: Newton;
  /** The forces that hold the initial stress, from which the loads of time 0 are approached. */
  private readonly initialForces: Float64Array;
  private lastStep: { readonly change: Change; readonly increment: Float64Array } | undefined;

  constructor(structure: Structure, problem: StaticProblem, { instants, pool }: { instants: number[]; pool?: Pool }) {
    const { size } = structure.numbering;
    const { supports = [], constraints = [], loads = [] } = problem;
    const relations = [...supportRelations(structure, supports), ...constraintRelations(structure, constraints)];
    this.structure = structure;
    this.loadsAt = createLoads(structure, loads);
    this.conditionsAt = createConditions(problem, instants);
    this.reduction = new Reduction(size, relations);
    this.reduction.checkConsistent(structure, [0, ...instants]);
    checkRestrained(structure, relations);
    this.newton = new Newton(structure, this.reduction, newtonSettings(problem), pool);

    this.derivatives = createDerivatives(structure, problem);

    const values = new Float64Array(size);
    const conditions = this.conditionsAt(0);
    const prestressed = problem.materials.some(({ initialStress }) => initialStress);
    if (prestressed) {
      for (const { elements } of structure.parts) elements.points.beginStep(0, conditions, 0);
      this.newton.assembly.run(values);
    }
    const forces = this.newton.assembly.forces.slice();
    const imposed = new Float64Array(size);
    this.reduction.impose(imposed, 0, 1);
    const atRest = !prestressed && Object.keys(conditions).length === 0 && isZero(imposed) && isZero(this.loadsAt(0));
    this.initialForces = forces;
    this.state = { time: 0, share: atRest ? 1 : 0, values, external: forces, internal: forces, conditions };
  }

  /** Tries to reach `instant` in one step. */
  attempt({ time, share }: Instant, onIterate: (residual: number) => void): Outcome {
    const { state, lastStep, reduction, newton } = this;
    const { parts } = this.structure;
    const timeStep = time - state.time;
    const conditions = this.conditionsAt(time);
    const external = this.loadsAt(time);
    if (share < 1) addScaled(external, 1 - share, difference(this.initialForces, external), external);
    for (const { elements } of parts) elements.points.beginStep(timeStep, conditions, share);

    const values = state.values.slice();
    reduction.impose(values, time, share);
    const shift = difference(values, state.values);
    const vectors = [shift, difference(external, state.external), ...conditionChanges(state.conditions, conditions)];
    const change = { timeStep, vectors };
    const ratio = lastStep && continuationRatio(lastStep.change, change);
    values.set(state.values);
    if (lastStep && ratio) {
      addScaled(values, ratio, lastStep.increment, values);
      reduction.impose(values, time, share);
    }

    const target = { external, values, shift: ratio ? undefined : shift, onIterate };
    const outcome = newton.solve(target);
    this.lastStep = undefined;
    if (outcome.failure) return outcome;
    if (this.derivatives.length > 0 && !newton.linearise(target)) {
      return { ...outcome, failure: 'the tangent is singular, so the sensitivities do not exist' };
    }
    for (const derivative of this.derivatives) derivative.advance({ time, share }, newton);

    reduction.impose(values, time, share);
    for (const { elements } of parts) elements.points.commit();
    newton.balance.commit();
    if (timeStep > 0) this.lastStep = { change, increment: difference(values, state.values) };
    this.state = { time, share, values, external, internal: newton.assembly.forces.slice(), conditions };
    return outcome;
  }
}

function conditionChanges(from: NodalConditions, to: NodalConditions): Float64Array[] {
  return CONDITION_NAMES.flatMap((name) => (from[name] && to[name] ? [difference(to[name], from[name])] : []));
}
