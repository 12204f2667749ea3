import { limitLoadBounds } from '@asterion/elements-inco';
import { InputError } from '@asterion/kernel';
import type { Chart } from '@asterion/report';
import type { StartRecorder } from './recorder.ts';

/** The table `limit_load` of a structure made of the law norton-hoff. */
export const limitLoad: StartRecorder = ({ control, loads = [] }, solution, context) => {
  if (!control || !solution.fields.some(({ name }) => name === 'exponent')) return {};
  if (control.work !== 1) {
    throw new InputError('The bounds of a limit load need the control { work: 1 }.', { path: ['control'] });
  }
  const hasDeadLoad = loads.some(({ controlled }) => !controlled);
  const table = context.stepTable('limit_load', [
    'time',
    'exponent',
    'upper_bound',
    hasDeadLoad ? 'dead_power' : 'lower_estimate',
  ]);
  context.figures((): Chart[] => [
    {
      kind: 'chart',
      title: 'Limit load',
      caption: 'The factor on the controlled loads. The material is perfectly plastic at exponent 1.',
      x: { label: 'Norton-Hoff exponent m' },
      y: { label: 'load factor' },
      series: ['upper_bound', ...(hasDeadLoad ? [] : ['lower_estimate'])].map((column) => ({
        name: column.replace('_', ' '),
        x: table.column('exponent'),
        y: table.column(column),
        style: 'line-points',
      })),
    },
  ]);
  return {
    step([time]) {
      if (time === 0) return;
      const { exponent, upperBound, lowerEstimate, deadPower } = limitLoadBounds(solution);
      table.add([time, exponent, upperBound, hasDeadLoad ? deadPower : lowerEstimate]);
      context.summarise({
        limit_upper_bound: upperBound,
        ...(hasDeadLoad ? {} : { limit_lower_estimate: lowerEstimate }),
      });
    },
  };
};
