import { addScaled, difference } from '@asterion/kernel/vectors';
import type { Pool } from '@asterion/sparse';
import { createControl, type LoadControl } from '../control/control.ts';
import { CONDITION_NAMES, type NodalConditions } from '../elements/material-points.ts';
import { Loads } from '../loads/loads.ts';
import { nodalConditions } from '../model/conditions.ts';
import type { Structure } from '../model/structure.ts';
import type { StaticProblem } from '../problem.ts';
import { createDerivatives, type Derivative } from '../sensitivity/derivative.ts';
import { ConstrainedSolver } from './constrained-solver.ts';
import { ControlledStep } from './controlled-step.ts';
import type { Equilibrium, Instant } from './equilibrium.ts';
import { type Change, continuationRatio } from './extrapolation.ts';
import { isZero } from './is-zero.ts';
import type { Iterate } from './iterate.ts';
import { StepFailure } from './linearisation.ts';
import type { Target } from './newton.ts';
import { checkSavedSizes } from './saved-sizes.ts';
import { arraysOf, type LastStep, type PathSnapshot, recordsOf, restoreRecords } from './snapshot.ts';

export interface Outcome {
  readonly iterations: number;
  /** Why no equilibrium was found, as a clause. */
  readonly failure?: string;
}

/** Carries a structure from one equilibrium to the next. A step that fails leaves it where it was. */
export class EquilibriumPath {
  state: Equilibrium;
  readonly derivatives: readonly Derivative[];
  private readonly structure: Structure;
  private readonly loads: Loads;
  private readonly control: LoadControl | undefined;
  private readonly conditionsAt: (time: number) => NodalConditions;
  private readonly solver: ConstrainedSolver;
  /** The forces that hold the initial stress, from which the loads of time 0 are approached. */
  private readonly initialForces: Float64Array;
  private lastStep: LastStep | undefined;
  private hasJustFailed = false;

  constructor(structure: Structure, problem: StaticProblem, { instants, pool }: { instants: number[]; pool?: Pool }) {
    const { size } = structure.numbering;
    const { loads = [] } = problem;
    this.structure = structure;
    this.loads = new Loads(structure, loads);
    this.control = createControl(structure, problem, instants);
    this.conditionsAt = nodalConditions(problem, instants);
    this.solver = new ConstrainedSolver(structure, problem, { instants, pool, symmetric: !this.loads.hasFollower });
    this.derivatives = createDerivatives(structure, problem);

    const values = new Float64Array(size);
    const conditions = this.conditionsAt(0);
    const prestressed = problem.materials.some(({ initialStress }) => initialStress);
    if (prestressed) {
      for (const { elements } of structure.parts) elements.points.beginStep(0, conditions, 0);
      this.solver.newton.assembly.run(values);
    }
    const forces = this.solver.newton.assembly.forces.slice();
    const share = !prestressed && Object.keys(conditions).length === 0 && this.isUnloadedAtFirst() ? 1 : 0;
    this.initialForces = forces;
    this.state = {
      time: 0,
      share,
      loadFactor: 0,
      values,
      external: forces,
      internal: forces,
      conditions,
      nodalResults: this.solver.nodalResults,
    };
  }

  /** Whether the last step ended on a bound of the load factor. */
  get isOnBound(): boolean {
    const { time, loadFactor } = this.state;
    return time > 0 && (loadFactor === this.control?.min || loadFactor === this.control?.max);
  }

  /** Tries to reach `instant` in one step. */
  attempt(instant: Instant, onIterate: Target['onIterate']): Outcome {
    this.solver.iterations = 0;
    try {
      this.advance(instant, onIterate);
      this.hasJustFailed = false;
      return { iterations: this.solver.iterations };
    } catch (error) {
      if (!(error instanceof StepFailure)) throw error;
      this.hasJustFailed = true;
      this.solver.revert();
      return { iterations: this.solver.iterations, failure: error.message };
    }
  }

  /** Everything that later steps depend on. The arrays are copies. */
  save(): PathSnapshot {
    return structuredClone(this.current());
  }

  restore(snapshot: PathSnapshot): void {
    checkSavedSizes(arraysOf(snapshot), arraysOf(this.current()));
    const { state, lastStep, hasJustFailed, records, solver, derivatives } = structuredClone(snapshot);
    Object.assign(this, { state, lastStep, hasJustFailed });
    restoreRecords(this.structure, records);
    this.solver.restore(solver);
    this.derivatives.forEach((derivative, i) => {
      derivative.state = derivatives[i].state;
      restoreRecords(derivative.structure, derivatives[i].records);
    });
  }

  private current(): PathSnapshot {
    const { state, lastStep, hasJustFailed } = this;
    return {
      state,
      lastStep,
      hasJustFailed,
      records: recordsOf(this.structure),
      solver: this.solver.save(),
      derivatives: this.derivatives.map(({ state, structure }) => ({ state, records: recordsOf(structure) })),
    };
  }

  private advance(instant: Instant, onIterate: Target['onIterate']): void {
    const { state, solver } = this;
    const { parts } = this.structure;
    const timeStep = instant.time - state.time;
    const conditions = this.conditionsAt(instant.time);
    const loading = this.loads.at(instant);
    addScaled(loading.fixed, 1 - instant.share, this.initialForces);
    for (const { elements } of parts) elements.points.beginStep(timeStep, conditions, instant.share);

    const start = { state, time: instant.time, loading, lastIncrement: this.lastStep?.increment };
    const controlled = this.control && timeStep > 0 ? new ControlledStep(this.control, solver, start) : undefined;
    const control = controlled?.whole;
    const loadFactor = timeStep > 0 ? state.loadFactor : instant.share * (this.control?.initial ?? 0);
    const imposed = state.values.slice();
    solver.reduction.impose(imposed, instant, loadFactor);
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

    const target = { ...guess, loading, control, onIterate };
    const found = controlled ? controlled.solve(target) : solver.solve(target, instant);
    this.accept(found, { ...instant, conditions }, change);
  }

  /** Makes an equilibrium the state from which the next step starts. */
  private accept(found: Iterate, instant: Instant & Pick<Equilibrium, 'conditions'>, change: Change): void {
    const { state, solver, structure } = this;
    const { newton, reduction } = solver;
    const { values, loadFactor, loading } = found;
    if (this.derivatives.length > 0) newton.linearise(found);
    for (const derivative of this.derivatives) derivative.solve(instant, newton.tangent);

    reduction.impose(values, instant, loadFactor);
    for (const { elements } of structure.parts) elements.points.commit();
    for (const derivative of this.derivatives) derivative.commit();
    solver.commit();
    if (change.timeStep > 0) {
      const increment = difference(values, state.values);
      this.lastStep = { change, increment, loadFactorIncrement: loadFactor - state.loadFactor };
    }
    const [external, internal] = [loading.forces(values, loadFactor), newton.assembly.forces.slice()];
    this.state = { ...instant, loadFactor, values, external, internal, nodalResults: solver.nodalResults };
  }

  private extrapolate(instant: Instant, change: Change): Pick<Target, 'values' | 'loadFactor'> | undefined {
    const { state, lastStep } = this;
    if (!lastStep || this.hasJustFailed || this.control?.equation.predictable === false) return undefined;
    const ratio = continuationRatio(lastStep.change, change);
    if (ratio === undefined) return undefined;
    const values = state.values.map((value, i) => value + ratio * lastStep.increment[i]);
    const loadFactor = state.loadFactor + ratio * lastStep.loadFactorIncrement;
    this.solver.reduction.impose(values, instant, loadFactor);
    return { values, loadFactor };
  }

  /** The elastic matrix is safe when the loading may have turned; when only time goes on, the tangent is better. */
  private predictor({ vectors }: Change): 'elastic' | 'tangent' {
    return this.lastStep && (vectors.every(isZero) || this.control?.equation.linear === false) ? 'tangent' : 'elastic';
  }

  private isUnloadedAtFirst(): boolean {
    const [start, loadFactor] = [{ time: 0, share: 1 }, this.control?.initial ?? 0];
    const values = new Float64Array(this.structure.numbering.size);
    this.solver.reduction.impose(values, start, loadFactor);
    return isZero(values) && isZero(this.loads.at(start).forces(values, loadFactor));
  }
}

function conditionChanges(from: NodalConditions, to: NodalConditions): Float64Array[] {
  return CONDITION_NAMES.flatMap((name) => (from[name] && to[name] ? [difference(to[name], from[name])] : []));
}
