import {
  burstingForce,
  designStrutAndTie,
  eurocodeLimits,
  type StrutAndTieModel,
  type TrussCheck,
} from '@asterion/stm-optimizer';
import { type Context, defineAnalysis } from '../../analysis.ts';
import { loadMesh } from '../../schemas/mesh.ts';
import { figures, memberName } from './figures.ts';
import { type StrutAndTieStudy, schema } from './schema.ts';
import { template } from './template.ts';

/** Of uncracked concrete: EN 1992-1-1, 3.1.3(4). */
const POISSON_RATIO = 0.2;

const MENDS: Readonly<Record<TrussCheck['kind'], string>> = {
  'strut width': 'a strut is wider than the concrete around it. Thicken the member, or use stronger concrete',
  'tie cover': 'a tie lacks its cover. Move its plate away from the edge',
  bearing: 'the concrete crushes under a plate. Lengthen the plate, or thicken the member',
  node: 'the concrete crushes in a node. Lengthen its plate, raise the cover, or thicken the member',
  angle: 'a strut meets a tie at less than 25°, so both may not reach their strength. Review the model',
};

async function run(study: StrutAndTieStudy, context: Context): Promise<void> {
  const { thickness, cover } = study;
  const strengths = eurocodeLimits(study);
  const mesh = study.mesh === undefined ? undefined : await loadMesh(study.mesh, ['mesh'], context);
  context.progress('Finding the truss');
  const detailing = { thickness, cover, nodes: strengths.nodes };
  const model = await designStrutAndTie({ ...study, mesh, strengths, poissonRatio: POISSON_RATIO, detailing });
  const { status, members, steelVolume, energy, optimum, groundBars, residual } = model;
  writeTables(model, study, context);
  const ties = members.filter(({ force }) => force > 0).length;
  const gap = optimum > 0 ? Math.max(0, energy / optimum - 1) : 0;
  context.summarise({
    design: status,
    bars: members.length,
    ties,
    steel_volume: steelVolume,
    energy,
    optimum,
    gap,
    ground_bars: groundBars,
    residual,
  });
  for (const [kind, mend] of Object.entries(MENDS)) {
    const found = model.checks.filter((check) => check.kind === kind && check.status !== 'ok');
    if (found.length === 0) continue;
    const places = `${found
      .slice(0, 3)
      .map((check) => placeOf(check, model))
      .join(', ')}${found.length > 3 ? ' …' : ''}`;
    context.warn(`${found[0].status === 'failed' ? 'THE DESIGN FAILS at' : 'At'} ${places}: ${mend}.`);
  }
  if (!model.converged)
    context.warn(
      `The sizing had not settled after ${model.iterations} iterations. Its forces balance the loads, but use more material.`,
    );
  context.figures(() => figures(model, study));
}

function placeOf({ kind, index }: TrussCheck, { truss, members }: StrutAndTieModel): string {
  if (kind === 'strut width' || kind === 'tie cover') return memberName(members[index], index);
  return `node (${truss.nodes[index].map((x) => Number(x.toFixed(3))).join(', ')})`;
}

function writeTables(model: StrutAndTieModel, { thickness, supports }: StrutAndTieStudy, context: Context): void {
  const { truss, members, status } = model;
  const bars = context.table('bars', [
    'bar',
    'type',
    'x1',
    'y1',
    'x2',
    'y2',
    'force',
    'area',
    'length',
    'bursting',
    'design',
  ]);
  for (const [i, member] of members.entries()) {
    const { bar, force, area, length } = member;
    const bursting = force < 0 ? burstingForce({ force, length, endWidth: area / thickness }) : null;
    const ends = bar.flatMap((node) => truss.nodes[node]);
    bars.add([memberName(member, i), force > 0 ? 'tie' : 'strut', ...ends, force, area, length, bursting, status]);
  }
  const reactions = context.table('reactions', ['x', 'y', 'fx', 'fy']);
  for (const [i, { at }] of supports.entries()) reactions.add([...at, ...model.reactions[i]]);
  const checks = context.table('checks', ['check', 'place', 'node_type', 'demand', 'capacity', 'status']);
  for (const check of model.checks)
    checks.add([check.kind, placeOf(check, model), check.nodeType ?? null, check.demand, check.capacity, check.status]);
}

export const analysis = defineAnalysis({ title: 'Strut-and-tie model', schema, template, run });
