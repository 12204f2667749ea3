import type { Pool } from '@asterion/sparse';
import { checkRestrained } from '../constraints/free-motion.ts';
import { Reduction } from '../constraints/reduction.ts';
import { constraintRelations, supportRelations } from '../constraints/relations.ts';
import { createControl, type LoadControl } from '../control/control.ts';
import { CONDITION_NAMES, type NodalConditions } from '../elements/material-points.ts';
import { type Loading, Loads } from '../loads/loads.ts';
import { createConditions } from '../model/conditions.ts';
import type { Structure } from '../model/structure.ts';
import type { StaticProblem } from '../problem.ts';
import { createDerivatives, type Derivative } from '../sensitivity/derivative.ts';
import type { Equilibrium, Instant } from './equilibrium.ts';
import { type Change, continuationRatio } from './extrapolation.ts';
import { StepFailure } from './linearisation.ts';
import { Newton, type StepControl, type Target } from './newton.ts';
import { newtonSettings } from './settings.ts';
import { addScaled, difference, isZero } from './vectors.ts';

export interface Outcome {
  readonly iterations: number;
  /** Why no equilibrium was found, as a clause. */
  readonly failure?: string;
}

interface LastStep {
  readonly change: Change;
  readonly increment: Float64Array;
  readonly loadFactorIncrement: number;
}

/** Carries a structure from one equilibrium to the next. A step that fails leaves it where it was. */
export class EquilibriumPath {
  state: Equilibrium;
  readonly derivatives: readonly Derivative[];
  private readonly structure: Structure;
  private readonly reduction: Reduction;
  private readonly loads: Loads;
  private readonly control: LoadControl | undefined;
  private readonly conditionsAt: (time: number) => NodalConditions;
  private readonly newton: Newton;
  /** The forces that hold the initial stress, from which the loads of time 0 are approached. */
  private readonly initialForces: Float64Array;
  private lastStep: LastStep | undefined;
  private hasJustFailed = false;

  constructor(structure: Structure, problem: StaticProblem, { instants, pool }: { instants: number[]; pool?: Pool }) {
    const { size } = structure.numbering;
    const { supports = [], constraints = [], loads = [] } = problem;
    const relations = [...supportRelations(structure, supports), ...constraintRelations(structure, constraints)];
    this.structure = structure;
    this.loads = new Loads(structure, loads);
    this.control = createControl(structure, problem, instants);
    this.conditionsAt = createConditions(problem, instants);
    this.reduction = new Reduction(size, relations);
    this.reduction.checkConsistent(structure, [0, ...instants]);
    checkRestrained(structure, relations);
    this.newton = new Newton(structure, this.reduction, {
      ...newtonSettings(problem),
      symmetric: !this.loads.hasFollower,
      pool,
    });
    this.derivatives = createDerivatives(structure, problem);

    const values = new Float64Array(size);
    const conditions = this.conditionsAt(0);
    const prestressed = problem.materials.some(({ initialStress }) => initialStress);
    if (prestressed) {
      for (const { elements } of structure.parts) elements.points.beginStep(0, conditions, 0);
      this.newton.assembly.run(values);
    }
    const forces = this.newton.assembly.forces.slice();
    const share = !prestressed && Object.keys(conditions).length === 0 && this.isUnloadedAtFirst() ? 1 : 0;
    this.initialForces = forces;
    this.state = { time: 0, share, loadFactor: 0, values, external: forces, internal: forces, conditions };
  }

  /** Whether the last step ended on a bound of the load factor. */
  get isOnBound(): boolean {
    const { time, loadFactor } = this.state;
    return time > 0 && (loadFactor === this.control?.min || loadFactor === this.control?.max);
  }

  /** Tries to reach `instant` in one step. */
  attempt(instant: Instant, onIterate: Target['onIterate']): Outcome {
    try {
      this.advance(instant, onIterate);
      this.hasJustFailed = false;
      return { iterations: this.newton.iterations };
    } catch (error) {
      if (!(error instanceof StepFailure)) throw error;
      this.hasJustFailed = true;
      return { iterations: this.newton.iterations, failure: error.message };
    }
  }

  private advance(instant: Instant, onIterate: Target['onIterate']): void {
    const { state, reduction, newton } = this;
    const { parts } = this.structure;
    const timeStep = instant.time - state.time;
    const conditions = this.conditionsAt(instant.time);
    const loading = this.loads.at(instant);
    addScaled(loading.fixed, 1 - instant.share, this.initialForces, loading.fixed);
    for (const { elements } of parts) elements.points.beginStep(timeStep, conditions, instant.share);

    const control = this.controlOf(instant, loading);
    const loadFactor = timeStep > 0 ? state.loadFactor : instant.share * (this.control?.initial ?? 0);
    const imposed = state.values.slice();
    reduction.impose(imposed, instant, loadFactor);
    const shift = difference(imposed, state.values);
    const vectors = [
      shift,
      difference(loading.forces(state.values, loadFactor), state.external),
      Float64Array.of(control?.equation.advance ?? 0),
      ...conditionChanges(state.conditions, conditions),
    ];
    const change = { timeStep, vectors };
    const guess = this.extrapolate(instant, change) ?? {
      values: state.values.slice(),
      loadFactor,
      prediction: { shift, wanted: this.predictor(change) },
    };

    const found = newton.solve({ ...guess, loading, control, onIterate });
    if (this.derivatives.length > 0) newton.linearise(found);
    for (const derivative of this.derivatives) derivative.solve(instant, newton.tangent);

    const { values } = found;
    reduction.impose(values, instant, found.loadFactor);
    for (const { elements } of parts) elements.points.commit();
    for (const derivative of this.derivatives) derivative.commit();
    newton.balance.commit();
    if (timeStep > 0) {
      this.lastStep = {
        change,
        increment: difference(values, state.values),
        loadFactorIncrement: found.loadFactor - state.loadFactor,
      };
    }
    const [external, internal] = [loading.forces(values, found.loadFactor), newton.assembly.forces.slice()];
    this.state = { ...instant, loadFactor: found.loadFactor, values, external, internal, conditions };
  }

  private extrapolate(instant: Instant, change: Change): Pick<Target, 'values' | 'loadFactor'> | undefined {
    const { state, lastStep } = this;
    if (!lastStep || this.hasJustFailed || this.control?.equation.predictable === false) return undefined;
    const ratio = continuationRatio(lastStep.change, change);
    if (ratio === undefined) return undefined;
    const values = state.values.map((value, i) => value + ratio * lastStep.increment[i]);
    const loadFactor = state.loadFactor + ratio * lastStep.loadFactorIncrement;
    this.reduction.impose(values, instant, loadFactor);
    return { values, loadFactor };
  }

  /** The elastic matrix is safe when the loading may have turned; when only time goes on, the tangent is better. */
  private predictor({ vectors }: Change): 'elastic' | 'tangent' {
    return this.lastStep && (vectors.every(isZero) || this.control?.equation.linear === false) ? 'tangent' : 'elastic';
  }

  private controlOf({ time }: Instant, loading: Loading): StepControl | undefined {
    const { control, state } = this;
    if (!control || time === 0) return undefined;
    const motion = new Float64Array(state.values.length);
    this.reduction.impose(motion, { time, share: 0 }, 1);
    const equation = control.equation.forStep({ state, time, loading, lastIncrement: this.lastStep?.increment });
    // The lower bound applies on the way down: a path may well start below it.
    const min = state.loadFactor > control.min ? control.min : -Infinity;
    return {
      min,
      max: control.max,
      equation,
      linear: control.equation.linear,
      motion: isZero(motion) ? undefined : motion,
    };
  }

  private isUnloadedAtFirst(): boolean {
    const [start, loadFactor] = [{ time: 0, share: 1 }, this.control?.initial ?? 0];
    const values = new Float64Array(this.structure.numbering.size);
    this.reduction.impose(values, start, loadFactor);
    return isZero(values) && isZero(this.loads.at(start).forces(values, loadFactor));
  }
}

function conditionChanges(from: NodalConditions, to: NodalConditions): Float64Array[] {
  return CONDITION_NAMES.flatMap((name) => (from[name] && to[name] ? [difference(to[name], from[name])] : []));
}
