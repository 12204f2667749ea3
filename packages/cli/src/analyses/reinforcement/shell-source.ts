import { cellForces } from '@asterion/elements-shell';
import { solveStatic } from '@asterion/fem';
import { AnalysisError, InputError } from '@asterion/kernel';
import { cellLabel } from '@asterion/mesh';
import type { Context } from '../../analysis.ts';
import { problemOf } from '../static/problem.ts';
import { thicknessByCell } from '../static/shells.ts';
import type { ReinforcementStudy, ShellStudy } from './schema.ts';
import type { ForceSource, Plan } from './source.ts';

/** Solves the shell once for each load case. */
export function shellSource(study: ReinforcementStudy, shell: ShellStudy, context: Context): ForceSource {
  checkStudy(study, shell);
  const { loadCases, ...structure } = shell;
  const model = { ...structure, model: 'shell' as const, thickness: study.thickness, times: [1] };
  return async (visit) => {
    const problem = await located(problemOf(model, context), 0);
    const nonlinear = problem.materials.findIndex(({ law }) => law.stateVariables.length > 0);
    if (study.combinations && nonlinear >= 0) {
      throw new InputError(
        'Load cases add up only in elasticity: use an elastic law, or factor the loads in each case.',
        {
          path: ['forces', 'materials', nonlinear, 'law'],
        },
      );
    }
    const { mesh } = problem;
    const thicknessOf = thicknessByCell(model, mesh);
    const members = [...mesh.cellGroups].map(([name, cells]) => ({ name, cells: new Set(cells) }));
    const cells = new Map<string, number>();
    let plan: Plan | undefined;
    for (const [i, { name, loads }] of loadCases.entries()) {
      context.progress(`load case ${name}`, i / loadCases.length);
      const { solution, failure, warnings } = await located(solveStatic({ ...problem, loads }), i);
      for (const warning of warnings) context.warn(warning);
      if (failure) throw new AnalysisError(`Load case ${name}: ${failure}`);
      for (const { cell, forces } of cellForces(solution)) {
        const element = cellLabel(mesh, cell);
        const groups = members.filter((group) => group.cells.has(cell)).map((group) => group.name);
        cells.set(element, cell);
        visit({ element, loading: String(name), forces, groups, thickness: thicknessOf(cell) });
      }
      plan = { mesh: solution.mesh, cells };
    }
    return plan;
  };
}

const located = <T>(work: Promise<T>, loadCase: number): Promise<T> =>
  work.catch((error) => {
    if (error instanceof InputError && error.file === undefined)
      error.path = ['forces', ...(error.path[0] === 'loads' ? ['loadCases', loadCase] : []), ...error.path];
    throw error;
  });

function checkStudy(
  { saggingPositive, groups = [], combinations }: ReinforcementStudy,
  { supports, loadCases }: ShellStudy,
): void {
  if (saggingPositive)
    throw new InputError('saggingPositive describes a table of forces: remove it for a shell.', {
      path: ['saggingPositive'],
    });
  const thick = groups.findIndex(({ thickness }) => thickness !== undefined);
  if (thick >= 0)
    throw new InputError("The thickness changes the forces: give it in the shell's materials.", {
      path: ['groups', thick, 'thickness'],
    });
  const isMoved = (value: unknown): boolean => (typeof value === 'number' ? value !== 0 : Array.isArray(value));
  const moved = supports.findIndex(({ along, ...values }) =>
    [...Object.values(values), along?.displacement].some(isMoved),
  );
  if (combinations && moved >= 0)
    throw new InputError('A support that moves would count once in every load case: hold it at 0.', {
      path: ['forces', 'supports', moved],
    });
  const twice = loadCases.findIndex(
    ({ name }, i) => loadCases.findIndex((other) => String(other.name) === String(name)) < i,
  );
  if (twice >= 0)
    throw new InputError('Two load cases have this name: rename one.', {
      path: ['forces', 'loadCases', twice, 'name'],
    });
}
