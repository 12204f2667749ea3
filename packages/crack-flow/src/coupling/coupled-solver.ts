import {
  type Position,
  type Solution,
  type StaticSnapshot,
  StaticSolver,
  type ThermalSnapshot,
  type ThermalSolution,
  ThermalSolver,
} from '@asterion/fem';
import { AnalysisError, InputError, instantsOf, within } from '@asterion/kernel';
import type { Pool } from '@asterion/sparse';
import { checkCoupling, withLipContacts } from './checks.ts';
import { Leak } from './leak.ts';
import type { CoupledProblem, CoupledStep, CrackState, LipCell } from './problem.ts';
import { changesBetween, StepJudge } from './step-control.ts';

interface Progress {
  readonly time: number;
  readonly steps: number;
  /** The ends of halved steps that are still to reach, the nearest first. */
  readonly inserted: readonly number[];
  /** The flow now, and the one before it, whose pressure the solid now bears. Empty while there is none. */
  readonly flows: readonly CrackState[];
  readonly borne: readonly CrackState[];
}

/** The whole state of a run, for `restore` alone. It is plain data, and its layout is not part of the interface. */
export interface CoupledSnapshot {
  readonly progress: Progress;
  readonly thermal: ThermalSnapshot;
  readonly mechanical: StaticSnapshot;
}

/** Heat conduction, mechanics and flow, once each in every step. The solid is loaded by the flow of the step before. */
export class CoupledSolver {
  /** The problem's `times`, after 0. */
  readonly instants: readonly number[];
  readonly solution: Solution;
  readonly thermalSolution: ThermalSolution;
  readonly summary: StaticSolver['summary'];
  readonly warnings: readonly string[];
  private readonly leaks: readonly Leak[];
  private readonly judge: StepJudge;
  private readonly thermal: ThermalSolver;
  private readonly mechanics: StaticSolver;
  private progress: Progress = { time: 0, steps: 0, inserted: [], flows: [], borne: [] };
  /** The step in hand. Should the mechanics cut it, temperatures and pressures are linear in time. */
  private span: { readonly end: number; readonly before: Float64Array; readonly after: Float64Array };

  /** Checks every input, and solves no step. */
  constructor(problem: CoupledProblem, options: { readonly pool?: Pool } = {}) {
    const { mesh, model, thickness, thermal, cracks } = problem;
    checkCoupling(problem);
    this.instants = within(['times'], () => instantsOf(problem.times)).filter((time) => time > 0);
    if (this.instants.length === 0) throw new InputError('Give an instant after 0.', { path: ['times'] });
    this.judge = within(['stepControl'], () => new StepJudge(problem.stepControl));
    this.leaks = cracks.map((_, i) => new Leak(problem, i, this.instants));
    const loads = this.leaks.flatMap((leak, i) =>
      leak.crack.lips.map((group) => ({ group, ...this.fluidLoads(leak, i) })),
    );
    const convections = loads.map(({ group, convection }) => ({ group, convection }));
    this.thermal = within(
      ['thermal'],
      () =>
        new ThermalSolver(
          { ...thermal, mesh, model, thickness, times: problem.times, loads: [...thermal.loads, ...convections] },
          options,
        ),
    );
    const initial = this.temperatures();
    this.span = { end: Infinity, before: initial, after: initial };
    this.mechanics = withLipContacts(
      problem,
      (contacts) =>
        new StaticSolver(
          {
            ...problem,
            contacts,
            loads: [...(problem.loads ?? []), ...loads.map(({ group, pressure }) => ({ group, pressure }))],
            temperature: { atNodes: (time) => this.temperaturesAt(time) },
          },
          options,
        ),
    );
    this.solution = this.mechanics.solution;
    this.thermalSolution = this.thermal.solution;
    this.summary = this.mechanics.summary;
    this.warnings = [...new Set([...this.mechanics.warnings, ...this.thermal.warnings])];
  }

  /** The values of `solution.columns` now. */
  readRow(): number[] {
    return this.mechanics.readRow();
  }

  get time(): number {
    return this.progress.time;
  }

  get isDone(): boolean {
    return this.time >= this.instants[this.instants.length - 1];
  }

  /** One step towards the next instant, halved if need be. After an `AnalysisError` the state is what it was before. */
  step(): CoupledStep {
    const { time: from, steps, flows } = this.progress;
    const next = this.instants.find((time) => time > from);
    if (next === undefined) throw new AnalysisError(`The run has reached its last instant, ${from}.`);
    const start = this.save();
    const ends = [...this.progress.inserted, next];
    for (let cuts = 0; ; cuts++) {
      const to = ends[0];
      try {
        const cracks = this.attempt(to);
        const changes = changesBetween(flows, cracks);
        if (this.judge.accepts({ ...changes, number: steps + 1, from, to, cuts })) {
          this.progress = { time: to, steps: steps + 1, inserted: ends.slice(1, -1), flows: cracks, borne: flows };
          return { time: to, cracks, ...changes, cuts };
        }
      } finally {
        if (this.time === from) this.restore(start);
      }
      ends.unshift((from + to) / 2);
    }
  }

  save(): CoupledSnapshot {
    return {
      progress: structuredClone(this.progress),
      thermal: this.thermal.save(),
      mechanical: this.mechanics.save(),
    };
  }

  /** Returns to a state saved by a solver of the same problem, whose `times` may since have been extended. */
  restore({ progress, thermal, mechanical }: CoupledSnapshot): void {
    this.progress = structuredClone(progress);
    this.thermal.restore(thermal);
    const now = this.temperatures();
    this.span = { end: Infinity, before: now, after: now };
    this.mechanics.restore(mechanical);
  }

  private attempt(end: number): CrackState[] {
    const before = this.temperatures();
    this.thermal.advance(end);
    this.span = { end, before, after: this.temperatures() };
    const { failure } = this.mechanics.advance(end);
    if (failure) throw new AnalysisError(failure);
    const displacement = this.solution.nodalField('displacement').values;
    return this.leaks.map((leak) => leak.solve(end, displacement, this.span.after));
  }

  private temperatures(): Float64Array {
    return this.thermal.solution.nodalField('temperature').values;
  }

  private shareAt(time: number): number {
    return this.span.end > this.time ? Math.max(0, (time - this.time) / (this.span.end - this.time)) : 1;
  }

  private temperaturesAt(time: number): Float64Array {
    const share = this.shareAt(time);
    const { before, after } = this.span;
    return before.map((value, node) => (1 - share) * value + share * after[node]);
  }

  private fluidLoads({ lips, areaRatio }: Leak, index: number) {
    const read = (flows: readonly CrackState[], key: keyof LipCell, position: Position) =>
      flows[index]?.cells[lips.cellAt(position)][key] ?? 0;
    return {
      convection: {
        coefficient: (position: Position) => areaRatio * read(this.progress.flows, 'filmCoefficient', position),
        temperature: (position: Position) => read(this.progress.flows, 'temperature', position),
      },
      pressure: (position: Position, time: number) => {
        const { borne, flows } = this.progress;
        const share = time > this.time ? this.shareAt(time) : 0;
        return (1 - share) * read(borne, 'pressure', position) + share * read(flows, 'pressure', position);
      },
    };
  }
}
