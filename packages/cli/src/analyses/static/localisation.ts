import { rounded } from '@asterion/kernel';
import type { StartRecorder } from './recorder.ts';

/** Warns of the first step at which Rice's criterion is met, and where. */
export const localisation: StartRecorder = (study, solution, context) => {
  const watch = context.keep('localisation', { isOn: study.localisation ?? false });
  return {
    step([time]) {
      if (!watch.isOn) return;
      const { values, components, positions } = solution.pointField('localisation');
      const point = values.findIndex((value, i) => i % components.length === 0 && value === 1) / components.length;
      if (point < 0) return;
      watch.isOn = false;
      const place = Array.from(positions.subarray(3 * point, 3 * point + 3), (x) => rounded(x, 4));
      context.summarise({ localisation_time: time });
      context.warn(
        `From time ${time} a shear band can form near (${place.join(', ')}): the solution may no longer be unique, ` +
          'and depends on the mesh.',
      );
    },
  };
};
