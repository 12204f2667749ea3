import { traceCracks } from '@asterion/crack-path';
import { InputError, unknownName, within } from '@asterion/kernel';
import { emitCracks } from '../crack-path/outputs.ts';
import { nodalValues } from './nodal-values.ts';
import type { StartRecorder } from './recorder.ts';

/** The cracks of the last state. */
export const crackPath: StartRecorder = ({ crackPath: request }, solution, context) => {
  if (!request) return {};
  const { field: name = 'damage', over = name, searches } = request;
  const known = solution.fields.flatMap(({ columns }) => columns);
  for (const [key, value] of Object.entries({ field: name, over })) {
    if (!known.includes(value)) throw new InputError(unknownName('value', value, known), { path: ['crackPath', key] });
  }
  const problem = () => ({
    mesh: solution.mesh,
    field: nodalValues(solution, name),
    displacement: solution.nodalField('displacement').values,
    searches,
  });
  // On the unloaded state, so that a fault of the request is found before the solve.
  within(['crackPath'], () => traceCracks(problem()));
  return { finish: () => emitCracks(problem(), { label: over, values: nodalValues(solution, over) }, context) };
};
