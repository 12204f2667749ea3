import { traceCracks } from '@asterion/crack-path';
import { InputError, unknownName, within } from '@asterion/kernel';
import { emitCracks } from '../crack-path/outputs.ts';
import { nodalValues } from './figures/pictures.ts';
import type { StartRecorder } from './recorder.ts';

/** The cracks of the last state. */
export const crackPath: StartRecorder = ({ crackPath: request }, solution, context) => {
  if (!request) return {};
  const { field: name = 'damage', searches } = request;
  const known = solution.fields.flatMap(({ columns }) => columns);
  if (!known.includes(name)) throw new InputError(unknownName('value', name, known), { path: ['crackPath', 'field'] });
  const problem = () => ({
    mesh: solution.mesh,
    field: nodalValues(solution, name),
    displacement: solution.nodalField('displacement').values,
    searches,
  });
  // On the unloaded state, so that a fault of the request is found before the solve.
  within(['crackPath'], () => traceCracks(problem()));
  return { finish: () => emitCracks(problem(), name, context) };
};
