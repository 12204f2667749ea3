import { rounded } from '@asterion/kernel';
import { bodyBlocks, createMesh, type Mesh, nodeCount, orient } from '@asterion/mesh';
import { pictureSvg } from '@asterion/report';
import { extentOf } from '../numbers.ts';

export interface PictureInput {
  readonly mesh: Mesh;
  readonly isQuarter: boolean;
  readonly motion: Float64Array;
  /** The largest displacement of the study, so that every step is magnified alike. */
  readonly reach: number;
  readonly label: string;
  readonly values: Float64Array;
  readonly width: number;
}

/** The signs of x, y and z in each quarter. */
const QUARTERS = [
  [1, 1, 1],
  [-1, 1, 1],
  [1, -1, 1],
  [-1, -1, 1],
];
/** Of the specimen's length, for the largest displacement as it is drawn. */
const VISIBLE_SHARE = 0.08;

const mirrored = (vectors: Float64Array) =>
  QUARTERS.flatMap((signs) => Array.from(vectors, (value, i) => signs[i % 3] * value));

/** The whole body. Its quarters share their nodes on the axes, or each would be outlined. */
function wholeOf(quarter: Mesh): Mesh {
  const count = nodeCount(quarter);
  const isOff = (node: number, axis: number) => Math.abs(quarter.coordinates[3 * node + axis]) > 1e-9;
  const imageOf = (node: number, [x, y]: number[]) =>
    node + count * (Number(x < 0 && isOff(node, 0)) + 2 * Number(y < 0 && isOff(node, 1)));
  const blocks = bodyBlocks(quarter).map(({ type, nodes }) => ({
    type,
    nodes: QUARTERS.flatMap((signs) => Array.from(nodes, (node) => imageOf(node, signs))),
  }));
  return orient(createMesh({ coordinates: mirrored(quarter.coordinates), blocks })).mesh;
}

export function drawField({ mesh, isQuarter, motion, reach, label, values, width }: PictureInput): string {
  const whole = isQuarter ? wholeOf(mesh) : mesh;
  const [least, greatest] = extentOf(whole.coordinates);
  return pictureSvg(
    {
      kind: 'picture',
      title: label,
      mesh: whole,
      displacement: isQuarter ? mirrored(motion) : motion,
      displacementScale: reach === 0 ? 1 : Math.max(rounded((VISIBLE_SHARE * (greatest - least)) / reach, 1), 1),
      field: { label, location: 'node', values: isQuarter ? QUARTERS.flatMap(() => [...values]) : values },
    },
    { width },
  );
}
