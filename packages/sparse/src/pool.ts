/** Threads that share the work of factorisations. `createPool` of `@asterion/sparse/node` makes one. */
export interface Pool {
  /** The number of threads, the calling one included. */
  readonly threads: number;
  /** The bytes of the machine's memory. Solvers that hold the pool refuse a factor that cannot fit. */
  readonly memory?: number;
  /** Ends the workers. Solvers that hold the pool go on with the calling thread alone. */
  close(): void;
  /** @internal Offers a job to every worker. */
  broadcast(job: object): void;
}
