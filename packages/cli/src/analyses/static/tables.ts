import type { TableWriter } from '../../analysis.ts';
import type { StartRecorder } from './recorder.ts';

/** The tables `history` and `convergence`, and the summary. */
export const tables: StartRecorder = (_study, solution, context) => {
  let history: TableWriter | undefined;
  // Not before the first row, so that a refused study leaves no table.
  const opened = () => {
    history ??= context.table('history', solution.columns);
    return history;
  };
  return {
    step: (row) => opened().add(row),
    compare(name, { history: { columns, rows } }) {
      const table = context.table(`history_${name}`, columns);
      for (const row of rows) table.add(row);
    },
    finish({ summary, convergence }) {
      const steps = opened().length;
      const table = context.table('convergence', ['time', 'converged', 'iterations', 'residual']);
      for (const { time, converged, iterations, residuals } of convergence) {
        const residual = residuals[residuals.length - 1];
        table.add([time, converged, iterations, Number.isFinite(residual) ? residual : null]);
      }
      const iterations = convergence.reduce((sum, attempt) => sum + attempt.iterations, 0);
      context.summarise({ ...summary, steps, iterations });
    },
  };
};
