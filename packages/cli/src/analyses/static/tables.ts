import type { StartRecorder } from './recorder.ts';

/** The tables `history` and `convergence`, and the summary. */
export const tables: StartRecorder = (_study, _solution, context, history) => {
  const convergence = context.stepTable('convergence', ['time', 'converged', 'iterations', 'residual']);
  const total = context.keep('convergence', { iterations: 0 });
  return {
    attempt({ time, converged, iterations, residuals }) {
      const residual = residuals[residuals.length - 1];
      convergence.add([time, converged, iterations, Number.isFinite(residual) ? residual : null]);
      total.iterations += iterations;
    },
    step: (row) => history.add(row),
    finish: ({ summary }) => context.summarise({ ...summary, steps: history.length, ...total }),
    compare(name, { history: { columns, rows } }) {
      const table = context.table(`history_${name}`, columns);
      for (const row of rows) table.add(row);
    },
  };
};
