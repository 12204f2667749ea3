import type { StepStatus } from '@asterion/kernel';
import type { Loading } from '../loads/loads.ts';
import type { Assembly, MatrixRequest } from './assembly.ts';
import type { Balance } from './balance.ts';

/** A trial state within a step, and how far it is from equilibrium. */
export class Iterate {
  /** The unknowns and the load factor. Whoever moves them calls `evaluate`. */
  readonly values: Float64Array;
  loadFactor: number;
  readonly loading: Loading;
  status: StepStatus = 'converged';
  /** Relative; infinite if a law failed or a value is not finite. */
  residual = Infinity;
  private readonly assembly: Assembly;
  private readonly balance: Balance;

  constructor(start: Pick<Iterate, 'values' | 'loadFactor' | 'loading'>, assembly: Assembly, balance: Balance) {
    this.values = start.values;
    this.loadFactor = start.loadFactor;
    this.loading = start.loading;
    this.assembly = assembly;
    this.balance = balance;
  }

  evaluate(request?: MatrixRequest): void {
    const { values, loadFactor, loading, assembly } = this;
    this.status = assembly.run(values, request);
    if (request) loading.addStiffness(values, loadFactor, request.system);
    this.measure();
  }

  /** Enough after a change of the load factor alone. */
  measure(): void {
    const external = this.loading.forces(this.values, this.loadFactor);
    this.residual = this.status === 'failed' ? Infinity : this.balance.measure(this.assembly, external);
  }
}
