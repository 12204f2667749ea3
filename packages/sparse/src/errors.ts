import { AnalysisError } from '@asterion/kernel';

/** The matrix is singular to working precision: for a structure, some motion costs no energy. */
export class SingularMatrixError extends AnalysisError {
  override readonly name: string = 'SingularMatrixError';
  /** An unknown that takes part in a null vector. */
  readonly unknown: number;

  constructor(unknown: number) {
    super(`The matrix is singular: nothing determines unknown ${unknown}.`);
    this.unknown = unknown;
  }
}
