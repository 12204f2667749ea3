import { type InputPath, within } from '@asterion/kernel';
import { boxMesh, CELL_TYPES, type Mesh } from '@asterion/mesh';
import { z } from 'zod';
import type { Context } from '../analysis.ts';

const box = z.strictObject({
  size: z.array(z.number()).describe('The length along x, y and, for solids, z'),
  divisions: z.array(z.number()).describe('The number of cells along each axis'),
  cell: z.enum(CELL_TYPES),
  origin: z.array(z.number()).optional().describe('The lowest corner; zero if omitted'),
});

export const meshSource = z
  .union([z.string().min(1), z.strictObject({ box })])
  .describe('A mesh file, relative to the study; or a box, with the groups all, xmin, xmax … zmax');

export const groupName = z.string().min(1).describe('A group of the mesh');

/** The mesh that the study describes at `key`. What a reader skipped becomes a warning. */
export async function loadMesh(source: z.infer<typeof meshSource>, key: InputPath, context: Context): Promise<Mesh> {
  if (typeof source !== 'string') return within([...key, 'box'], () => boxMesh(source.box));
  const { readMesh } = await import('@asterion/mesh-io');
  const { mesh, warnings } = await context.read(source, key, readMesh);
  for (const warning of warnings) context.warn(`${source}: ${warning}`);
  return mesh;
}
