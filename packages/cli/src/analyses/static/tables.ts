import type { StartRecorder } from './recorder.ts';
import type { StaticStudy } from './schema/index.ts';

export const historyColumns = ({ probes = [] }: StaticStudy): string[] => ['time', ...probes.map(({ name }) => name)];

/** The tables `history` and `convergence`, and the summary. */
export const tables: StartRecorder = (study, _solution, context) => {
  const history = context.table('history', historyColumns(study));
  return {
    step: (row) => history.add(row),
    finish({ summary, convergence }) {
      const table = context.table('convergence', ['time', 'converged', 'iterations', 'residual']);
      for (const { time, converged, iterations, residuals } of convergence) {
        const residual = residuals[residuals.length - 1];
        table.add([time, converged, iterations, Number.isFinite(residual) ? residual : null]);
      }
      const iterations = convergence.reduce((sum, attempt) => sum + attempt.iterations, 0);
      context.summarise({ ...summary, steps: history.length, iterations });
    },
  };
};
