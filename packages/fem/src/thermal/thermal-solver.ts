import { checkedNumber, InputError, instantsOf, rounded, within } from '@asterion/kernel';
import { addScaled, difference } from '@asterion/kernel/vectors';
import { nodeCount } from '@asterion/mesh';
import { type Pool, SingularMatrixError } from '@asterion/sparse';
import { Reduction } from '../constraints/reduction.ts';
import { valueFunction } from '../model/distribution.ts';
import { describeNode } from '../model/nodes.ts';
import { nodePosition } from '../model/positions.ts';
import { createProbes } from '../output/probes.ts';
import { checkSavedSizes } from '../solver/saved-sizes.ts';
import { TangentSystem } from '../solver/tangent-system.ts';
import { type Conductor, createConductor } from './conductor.ts';
import { HeatBalance } from './heat-balance.ts';
import { createHeatLoads } from './heat-loads.ts';
import { type ThermalState, thermalField, thermalProbe } from './outputs.ts';
import type { ThermalProblem, ThermalResult, ThermalSolution } from './problem.ts';

/** The state of a `ThermalSolver`, for `restore` alone. It is plain data, and its layout is not part of the interface. */
export type ThermalSnapshot = ThermalState;

/** Heat conduction, advanced one instant at a time by its caller. `solveThermal` is the plain loop over it. */
export class ThermalSolver {
  readonly solution: ThermalSolution;
  readonly instants: readonly number[];
  readonly summary: ThermalResult['summary'];
  readonly warnings: readonly string[];
  private state: ThermalState;
  private readonly conductor: Conductor;
  private readonly balance: HeatBalance;
  private readonly reduction: Reduction;
  private readonly system: TangentSystem;
  private readonly probes: readonly ((state: ThermalState) => number)[];
  /** Undefined if every instant is steady. */
  private readonly theta: number | undefined;
  /** What the factorised matrix was made from. */
  private factorized: readonly number[] = [];

  /** Checks every input, and finds the state of time 0. */
  constructor(problem: ThermalProblem, { pool }: { readonly pool?: Pool } = {}) {
    const { initialTemperature, times = [0], theta = 0.57, probes = [] } = problem;
    checkedNumber(theta, 'theta', { atLeast: 0.5, atMost: 1 });
    const conductor = createConductor(problem);
    const { mesh, numbering, parts } = conductor;
    const { relations, terms } = createHeatLoads(conductor, problem.loads);
    this.instants = within(['times'], () => instantsOf(times));
    this.conductor = conductor;
    this.theta = initialTemperature === undefined ? undefined : theta;
    this.balance = new HeatBalance(conductor, terms);
    this.reduction = new Reduction(numbering.size, relations);
    this.reduction.checkConsistent(conductor, [0, ...this.instants]);
    this.system = new TangentSystem(
      { numbering, reduction: this.reduction, elements: parts },
      { symmetric: true, pool },
    );
    const columns = ['time', ...probes.map(({ name }) => name)];
    this.probes = createProbes(probes, ['time'], (probe) => thermalProbe(conductor, probe));
    this.summary = {
      nodes: nodeCount(mesh),
      cells: parts.reduce((sum, { region }) => sum + region.cells.length, 0),
      unknowns: numbering.size,
    };
    this.warnings = conductor.warnings;

    const zero = new Float64Array(numbering.size);
    this.state = { time: 0, temperatures: zero, inflows: zero };
    if (initialTemperature === undefined || initialTemperature === 'steady') {
      this.solve(0, 0, 1);
    } else {
      const valueAt = within(['initialTemperature'], () => valueFunction(initialTemperature));
      this.state = {
        ...this.state,
        temperatures: Float64Array.from(numbering.nodeOf, (node) => valueAt(nodePosition(mesh, node), 0)),
      };
    }
    const current = () => this.state;
    this.solution = {
      get time() {
        return current().time;
      },
      mesh,
      columns,
      nodalField: (name) => thermalField(conductor, this.state, name),
      probe: (probe) => thermalProbe(conductor, probe)(this.state),
    };
  }

  /** One step to `time`. Loads that are functions are read anew at both of its ends. A time that has been passed changes nothing. */
  advance(time: number): void {
    if (checkedNumber(time, 'time') <= this.state.time) return;
    if (this.theta === undefined) this.solve(time, 0, 1);
    else this.solve(time, 1 / (time - this.state.time), this.theta);
  }

  /** The values of `solution.columns` now. */
  readRow(): number[] {
    return [this.state.time, ...this.probes.map((read) => read(this.state))];
  }

  /** A copy of the state reached. */
  save(): ThermalSnapshot {
    return structuredClone(this.state);
  }

  /** Returns to a state saved by a solver of the same problem. */
  restore(snapshot: ThermalSnapshot): void {
    checkSavedSizes([snapshot.temperatures], [this.state.temperatures]);
    this.state = structuredClone(snapshot);
  }

  /** rate · C (T − T⁻) + θ R(T, t) + (1 − θ) R(T⁻, t⁻) = 0, which is linear in T. */
  private solve(time: number, rate: number, theta: number): void {
    const { balance, reduction, state } = this;
    const T = state.temperatures.slice();
    const imbalance = () => {
      const heat = new Float64Array(T.length);
      balance.addProduct('capacity', difference(T, state.temperatures), rate, heat);
      balance.addOutflow(T, time, theta, heat);
      if (theta < 1) balance.addOutflow(state.temperatures, state.time, 1 - theta, heat);
      return heat;
    };
    const [reduced, correction] = [reduction.unknownOf.length, T.length].map((length) => new Float64Array(length));
    reduction.impose(T, { time, share: 1 }, 0);
    reduction.restrict(imbalance(), reduced);
    this.factorize(time, rate, theta);
    this.system.solve(reduced, reduced);
    reduction.expand(reduced, correction);
    addScaled(T, -1, correction);
    this.state = { time, temperatures: T, inflows: imbalance() };
  }

  private factorize(time: number, rate: number, theta: number): void {
    // Equal steps differ by round-off; twelve digits tell them from unequal ones, and keep a restart exact.
    const key = [rounded(rate, 12), theta, ...this.balance.coefficientsAt(time)];
    if (key.every((value, i) => value === this.factorized[i])) return;
    this.balance.assemble(this.system, { rate: key[0], theta, time });
    try {
      this.system.factorize();
    } catch (error) {
      if (!(error instanceof SingularMatrixError)) throw error;
      const { mesh, numbering } = this.conductor;
      const place = describeNode(mesh, numbering.nodeOf[this.reduction.unknownOf[error.unknown]]);
      throw new InputError(`Nothing fixes the temperature around ${place}: impose a temperature or a convection.`, {
        path: ['loads'],
      });
    }
    this.factorized = key;
  }
}
