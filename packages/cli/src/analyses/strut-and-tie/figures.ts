import type { Block, Overlay, Picture, Table } from '@asterion/report';
import type { Member, StrutAndTieModel } from '@asterion/stm-optimizer';
import type { StrutAndTieStudy } from './schema.ts';

const DIAMETERS = [10, 12, 16, 20, 25, 32];

export const memberName = ({ force }: Member, index: number): string => `${force > 0 ? 'T' : 'S'}${index + 1}`;

export function figures(model: StrutAndTieModel, study: StrutAndTieStudy): Block[] {
  const mesh = Math.max(0.001 * study.thickness, 150e-6);
  return [
    trussPicture(model, study),
    ...(model.status === 'failed' ? [] : [tieSchedule(model, study)]),
    {
      kind: 'note',
      title: 'What this design covers',
      paragraphs: [
        'One combination, at the ultimate limit state. Checked: equilibrium, the width of struts at the strength of cracked concrete, the cover of ties, bearings and nodes.',
        `Add on each face, in each direction, a mesh of ${Math.ceil(1e6 * mesh)} mm²/m at least, and bars across each strut for its bursting force (table bars). Centre each tie on its line, and anchor it fully beyond its node.`,
        "Not checked: anchorage and bends, struts that cross between nodes, the member's own weight unless it is among the loads, the links of corbels, crack width and stability out of the plane.",
        "The limits follow EN 1992-1-1:2004, but were not taken from the standard's text: confirm them against the standard and the national annex that apply.",
      ],
    },
  ];
}

function trussPicture(
  { truss, members, stresses, status }: StrutAndTieModel,
  { supports, loads }: StrutAndTieStudy,
): Picture {
  const largest = members.reduce((most, { force }) => Math.max(most, Math.abs(force)), 0);
  const values = stresses.largest.map(
    (tension, node) => (tension > -stresses.smallest[node] ? tension : stresses.smallest[node]) / 1e6,
  );
  // Point loads are singular: their peaks would leave the rest of the field one colour.
  const reach = values.map(Math.abs).sort()[Math.floor(0.97 * values.length)];
  const overlays: Overlay[] = [
    ...[...members.entries()]
      .filter(([, { force }]) => Math.abs(force) > 1e-3 * largest)
      .map(([i, member]) => ({
        points: member.bar.map((node) => truss.nodes[node]),
        width: 1.5 + (5 * Math.abs(member.force)) / largest,
        label: members.length <= 40 ? `${memberName(member, i)}: ${Math.round(member.force / 1000)}` : undefined,
        ...(member.force > 0 ? { name: 'tie', color: '#a50f15' } : { name: 'strut', color: '#111827', dashed: true }),
      })),
    ...supports.map(({ at }) => ({ points: [at], name: 'support', color: '#2a9155', width: 5 })),
    ...loads.map(({ at }) => ({ points: [at], name: 'load', color: '#c99700', width: 5 })),
  ];
  return {
    kind: 'picture',
    title:
      status === 'failed' ? 'This truss FAILS its checks: do not build from it' : 'The truss over the elastic stresses',
    caption: 'Forces in kN. The colour is the principal stress of greater size in the uncracked member.',
    mesh: stresses.mesh,
    cellEdges: false,
    field: { label: 'MPa', location: 'node', values, palette: 'diverging', range: [-reach, reach] },
    overlays,
  };
}

/** An even number of the thinnest bars that need few layers. */
function barsFor(area: number, thickness: number): string {
  const countOf = (diameter: number) => 2 * Math.ceil((1e6 * area) / ((Math.PI * diameter ** 2) / 2));
  const diameter = DIAMETERS.find((mm) => countOf(mm) <= Math.max(4, thickness / 0.05)) ?? 32;
  return `${countOf(diameter)} Ø${diameter}`;
}

function tieSchedule({ truss, members }: StrutAndTieModel, { thickness }: StrutAndTieStudy): Table {
  const place = (node: number) => `(${truss.nodes[node].map((x) => x.toFixed(2)).join(', ')})`;
  return {
    kind: 'table',
    title: 'Tie schedule',
    columns: ['tie', 'from', 'to', 'length, m', 'force, kN', 'needed, cm²', 'bars'],
    rows: [...members.entries()]
      .filter(([, { force }]) => force > 0)
      .sort(([, a], [, b]) => b.force - a.force)
      .map(([i, member]) => {
        const { bar, length, force, area } = member;
        return [
          memberName(member, i),
          ...bar.map(place),
          Number(length.toFixed(2)),
          Math.ceil(force / 1000 - 1e-6),
          Math.ceil(1e5 * area) / 10,
          barsFor(area, thickness),
        ];
      }),
  };
}
