import { PlaneMesh, traceCracks } from '@asterion/crack-path';
import { boxMesh, nodeCount } from '@asterion/mesh';
import type { Suite } from '../suite.ts';
import { medianSeconds } from '../timing.ts';

/** Traces one bent band, with the same parameters on any mesh. The index is built by the first call. */
function tracing(divisions: number) {
  const mesh = boxMesh({ cell: 'TRIA3', divisions: [divisions, divisions], size: [1, 1] });
  const field = new Float64Array(nodeCount(mesh)).map((_, node) => {
    const [x, y] = mesh.coordinates.subarray(3 * node, 3 * node + 2);
    return (0.8 + 0.2 * Math.sin(3 * y)) * Math.exp(-(((x - 0.4 - 0.25 * y * y) / 0.08) ** 2));
  });
  const problem = {
    mesh: new PlaneMesh(mesh),
    field,
    searches: [{ step: 0.02, profileLength: 0.4, smoothingLength: 0.03 }],
  };
  return () => {
    if (traceCracks(problem).cracks[0].length < 0.95) throw new Error('The crack does not cross the square.');
  };
}

export const suites: Suite[] = [
  {
    name: 'crack-path',
    description: 'One crack through a square of 40² × 2 TRIA3, and of cells ten times smaller',
    async run({ ratio }) {
      const seconds = await medianSeconds({ coarse: tracing(40), fine: tracing(400) });
      ratio({
        name: 'time, against the coarse mesh',
        value: seconds.fine,
        baseline: seconds.coarse,
        unit: 's',
        atMost: 2,
      });
    },
  },
];
