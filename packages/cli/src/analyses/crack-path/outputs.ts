import { type CrackPath, type CrackPathProblem, crackMesh, traceCracks } from '@asterion/crack-path';
import type { Mesh } from '@asterion/mesh';
import { writeVtu } from '@asterion/mesh-io';
import type { Block } from '@asterion/report';
import type { Context } from '../../analysis.ts';

/** The nodal field that the cracks are drawn over. */
interface Background {
  readonly label: string;
  readonly values: ArrayLike<number>;
}

/** Traces the cracks, and emits their table, their SEG2 mesh, their summary and their figures. */
export function emitCracks(
  problem: CrackPathProblem & { readonly mesh: Mesh },
  background: Background,
  context: Context,
): void {
  const { cracks: searched, warnings } = traceCracks(problem);
  const cracks = searched.filter(({ points }) => points.length > 0);
  for (const warning of warnings) context.warn(warning);
  const table = context.table('cracks', ['crack', 'distance', 'x', 'y', 'z', 'value', 'opening']);
  for (const { name, points } of cracks) {
    for (const { distance, position, value, opening } of points)
      table.add([name, distance, ...position, value, opening ?? null]);
  }

  const points = cracks.flatMap((crack) => crack.points);
  const openings = points.flatMap(({ opening }) => opening ?? []);
  context.summarise({
    cracks: cracks.length || 'no crack',
    crack_length: cracks.reduce((sum, { length }) => sum + length, 0),
    ...(openings.length > 0 && { max_opening: Math.max(...openings) }),
  });
  const lines = crackMesh(cracks);
  const field = (name: string, values: number[]) => ({
    name,
    location: 'node' as const,
    components: [name],
    values: Float64Array.from(values),
  });
  const fields = [
    field(
      'value',
      points.map(({ value }) => value),
    ),
    ...(openings.length === points.length ? [field('opening', openings)] : []),
  ];
  if (lines) context.file('cracks.vtu', () => writeVtu(lines, fields));
  context.figures(() => figures(problem.mesh, background, cracks, openings.length > 0));
}

function figures(mesh: Mesh, { label, values }: Background, cracks: readonly CrackPath[], isOpen: boolean): Block[] {
  const picture: Block = {
    kind: 'picture',
    title: cracks.length > 0 ? `Cracks over ${label}` : `${label}: no crack`,
    mesh,
    field: { label, location: 'node', values, palette: 'viridis' },
    overlays: cracks.map(({ name, points }) => ({
      name,
      points: points.map(({ position }) => position),
      color: '#d62728',
    })),
  };
  const series = cracks.map(({ name, points }) => ({
    name: cracks.length > 1 ? name : undefined,
    x: points.map(({ distance }) => distance),
    y: points.map(({ opening }) => opening ?? Number.NaN),
    style: 'line-points' as const,
  }));
  const chart: Block = {
    kind: 'chart',
    title: 'Crack opening',
    x: { label: 'distance along the crack' },
    y: { label: 'opening' },
    series,
  };
  return isOpen ? [picture, chart] : [picture];
}
