import { type CoupledProblem, type CoupledSnapshot, CoupledSolver } from '@asterion/crack-flow/coupling';
import { InputError, within } from '@asterion/kernel';
import type { Block } from '@asterion/report';
import { createPool } from '@asterion/sparse/node';
import type { Context } from '../../analysis.ts';
import { fieldSeries } from '../../output/field-series.ts';
import { problemOf } from '../static/problem.ts';
import { thermalMaterials } from '../thermal/schema.ts';
import { LeakRecord } from './record.ts';
import type { FlowStudy } from './schema.ts';

async function coupledProblemOf(study: FlowStudy, context: Context): Promise<CoupledProblem> {
  const needed = <Key extends keyof FlowStudy>(key: Key): NonNullable<FlowStudy[Key]> => {
    const value = study[key];
    if (value !== undefined && value !== null) return value;
    throw new InputError(`A study with meshed cracks needs "${key}": add it.`, { path: ['cracks'] });
  };
  const { inlet, outletPressure, physics, stepControl } = study;
  const thermal = needed('thermal');
  const solid = {
    ...study,
    mesh: needed('mesh'),
    model: needed('model'),
    materials: needed('materials'),
    times: needed('times'),
    thermal: undefined,
  };
  return {
    ...(await problemOf(solid, context)),
    thermal: { ...thermal, materials: within(['thermal'], () => thermalMaterials(thermal.materials)) },
    cracks: needed('cracks'),
    inlet,
    outletPressure,
    physics,
    stepControl,
  };
}

export async function runCoupled(study: FlowStudy, context: Context): Promise<void> {
  context.progress('Preparing the model');
  const problem = await coupledProblemOf(study, context);
  const pool = createPool(context.threads);
  try {
    const solver = new CoupledSolver(problem, { pool });
    const resumed = context.resumed<CoupledSnapshot>();
    if (resumed) solver.restore(resumed);
    const { solution, thermalSolution, instants } = solver;
    for (const warning of solver.warnings) context.warn(warning);
    context.summarise(solver.summary);
    const record = new LeakRecord(['wallTemperature'], instants, context);
    const history = context.stepTable('history', solution.columns);
    const steps = context.stepTable('steps', ['time', 'temperature_change', 'pressure_change', 'cuts']);
    const fields = () => [
      thermalSolution.nodalField('temperature'),
      ...solution.fields.filter(({ name }) => name !== 'temperature').map(({ name }) => solution.nodalField(name)),
    ];
    const series = fieldSeries({ solution, fields, every: study.output?.every }, context);
    context.figures(() => (steps.length > 0 ? pictures(solver) : []));
    while (!solver.isDone) {
      context.progress(`step ${steps.length + 1}, time ${solver.time}`, solver.time / instants[instants.length - 1]);
      const { time, cracks, temperatureChange, pressureChange, cuts } = solver.step();
      record.add(time, cracks);
      history.add(solver.readRow());
      steps.add([time, temperatureChange, pressureChange, cuts]);
      series.step(steps.length);
      context.checkpoint(time, () => solver.save(), solver.isDone);
    }
    series.finish(steps.length);
  } finally {
    pool.close();
  }
}

function pictures({ solution, thermalSolution, time }: CoupledSolver): Block[] {
  const { mesh } = solution;
  return [
    {
      kind: 'picture',
      title: `Temperature at ${time} s`,
      mesh,
      field: { label: 'Temperature (°C)', location: 'node', values: thermalSolution.nodalField('temperature').values },
    },
    {
      kind: 'picture',
      title: `Von Mises stress at ${time} s`,
      mesh,
      field: { label: 'Stress (Pa)', location: 'node', values: solution.nodalField('von_mises').values },
    },
  ];
}
