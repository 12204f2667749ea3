import {
  burstingForce,
  checkTruss,
  designStrutAndTie,
  eurocodeLimits,
  groundStructure,
  type Outline,
  type Point,
  type StrutAndTieProblem,
  sizeTruss,
  solveTruss,
  strutEndWidth,
  type Truss,
} from '@asterion/stm-optimizer';
import type { CaseContext, Values, VerificationCase } from '../../case.ts';
import { prefixed } from '../../values.ts';
import { barsOf, DEEP_BEAM_WITH_OPENING, pinAndRoller, plotTruss, rectangle, SIZING, valuesOf } from './common.ts';

const LIMITS = { ...eurocodeLimits({ concrete: { fck: 30e6 }, steel: { fyk: 500e6 } }), concreteModulus: 33e9 };

const byStatics = (truss: Truss) => solveTruss(truss, LIMITS);

function onGround(shape: Outline, truss: Truss): Values {
  const bars = groundStructure(shape, truss.nodes);
  return { bars: bars.length, ...valuesOf(sizeTruss({ ...truss, bars }, LIMITS, SIZING)) };
}

function byHandAndSized(shape: Outline, truss: Truss): Values {
  const ground = onGround(shape, truss);
  return { ...prefixed('hand', valuesOf(byStatics(truss))), ...prefixed('sized', ground), 'ground.bars': ground.bars };
}

/** The whole method; `tie` is the horizontal pull of the ties across the cut at x. */
async function automatic(
  context: CaseContext,
  problem: Outline & Pick<StrutAndTieProblem, 'supports' | 'loads'>,
  x: number,
): Promise<Values> {
  const model = await designStrutAndTie({
    ...problem,
    strengths: LIMITS,
    poissonRatio: 0.2,
    gridStep: [0.05, 0.05],
    peakMerging: 0.04,
  });
  plotTruss(context, problem, model);
  const { members, truss, reactions, residual } = model;
  const pulls = members.map(({ bar, force, length }) => {
    const [from, to] = bar.map((node) => truss.nodes[node][0]);
    return force > 0 && from < x !== to < x ? (force * Math.abs(to - from)) / length : 0;
  });
  const usage = members.map(
    ({ force, area }) => Math.max(force / LIMITS.tieStress, -force / LIMITS.strutStress) / area,
  );
  const tie = pulls.reduce((sum, pull) => sum + pull);
  return prefixed('auto', {
    ...valuesOf(model),
    ry: reactions[0][1],
    tie,
    residual,
    overstress: Math.max(1, ...usage) - 1,
  });
}

async function deepBeam(context: CaseContext): Promise<Values> {
  const shape = { outline: rectangle(0, 0, 4.4, 2.2) };
  const force: Point = [0, -2e6];
  const triangle = byStatics({
    nodes: [
      [0.2, 0.1],
      [4.2, 0.1],
      [2.2, 2.1],
    ],
    bars: barsOf('12 13 23'),
    supports: pinAndRoller(0, 1),
    loads: [{ node: 2, force }],
  });
  const [tie, strut] = triangle.members;
  const checks = checkTruss(triangle, shape, { thickness: 0.3, cover: 0.1, nodes: LIMITS.nodes }, [
    { node: 0, innerNode: 0, length: 0.4 },
  ]);
  const [bearing, node] = ['bearing', 'node'].map(
    (kind) => checks.filter((check) => check.kind === kind && check.index === 0)[0],
  );
  const endWidth = strutEndWidth({ bearing: 0.4, height: 0.2, angle: Math.PI / 4 });
  const nodes = Array.from({ length: 15 }, (_, i): Point => [0.2 + (i % 5), 0.1 + Math.floor(i / 5)]);
  return {
    ...prefixed('tri', {
      tie: tie.force,
      strut: strut.force,
      tie_area: tie.area,
      strut_area: strut.area,
      w: triangle.energy,
    }),
    ...prefixed(
      'grid',
      onGround(shape, { nodes, bars: [], supports: pinAndRoller(0, 4), loads: [{ node: 12, force }] }),
    ),
    ...prefixed('ec2', {
      strut_cracked: LIMITS.strutStress,
      ccc: LIMITS.nodes.CCC,
      cct: node.capacity,
      ctt: LIMITS.nodes.CTT,
      bearing: bearing.demand,
      strut_end: node.demand,
      bursting: burstingForce({ ...strut, endWidth }),
    }),
    ...(await automatic(
      context,
      {
        ...shape,
        supports: [
          { at: [0.2, 0], fix: 'xy' },
          { at: [4.2, 0], fix: 'y' },
        ],
        loads: [{ at: [2.2, 2.2], force }],
      },
      2.19,
    )),
  };
}

async function corbel(context: CaseContext): Promise<Values> {
  const shape: Outline = {
    outline: [
      [0, 0],
      [0.4, 0],
      [0.4, 0.6],
      [0.8, 0.6],
      [0.8, 1.2],
      [0.4, 1.2],
      [0.4, 1.6],
      [0, 1.6],
      [0, 0],
    ],
  };
  const force: Point = [1e5, -5e5];
  const nodes: Point[] = [
    [0.05, 0],
    [0.35, 0],
    [0.35, 0.65],
    [0.05, 1.15],
    [0.65, 1.15],
    [0.75, 0.65],
    [0.05, 1.55],
  ];
  const supports = [0, 1].map((node) => ({ node, at: nodes[node], fix: 'xy' as const }));
  return {
    ...byHandAndSized(shape, { nodes, bars: barsOf('13 14 23 34 35 45'), supports, loads: [{ node: 4, force }] }),
    ...(await automatic(context, { ...shape, supports, loads: [{ at: [0.65, 1.2], force }] }, 0.41)),
  };
}

async function schlaich(context: CaseContext): Promise<Values> {
  const force: Point = [0, -3e6];
  return {
    ...byHandAndSized(DEEP_BEAM_WITH_OPENING, {
      nodes: [
        [0.25, 0.1],
        [7.25, 0.1],
        [4.75, 4.6],
        [0.25, 2.1],
        [2.1, 2.1],
        [2.1, 0.1],
        [4.75, 0.1],
        [2.1, 3.9],
        [0.25, 4.6],
      ],
      bars: barsOf('14 23 27 35 37 38 45 48 57 58'),
      supports: pinAndRoller(0, 1),
      loads: [{ node: 2, force }],
    }),
    ...(await automatic(
      context,
      {
        ...DEEP_BEAM_WITH_OPENING,
        supports: [
          { at: [0.25, 0], fix: 'xy' },
          { at: [7.25, 0], fix: 'y' },
        ],
        loads: [{ at: [4.75, 4.7], force }],
      },
      4.74,
    )),
  };
}

const shared = {
  package: 'stm-optimizer',
  source: 'Statics, and the optimum of the linear programme',
  caveats: [
    'The rows auto.tie and auto.steel are windows, from a bound of statics to a target of quality.',
    "The clauses of Eurocode 2 are cited from general knowledge, not from the standard's text.",
  ],
};

export const cases: VerificationCase[] = [
  {
    ...shared,
    name: 'deep-beam',
    problem: 'A deep beam under a central load',
    expected: [
      ['tri.tie', 1000000, 1e-6, 'rel', 'derived'],
      ['tri.strut', -1414213.562, 1e-6, 'rel', 'derived'],
      ['tri.tie_area', 0.0023, 1e-6, 'rel', 'derived'],
      ['tri.strut_area', 0.1339217389, 1e-6, 'rel', 'derived'],
      ['tri.w', 11255.65217, 1e-6, 'rel', 'derived'],
      ['grid.bars', 105, 0, 'abs', 'derived'],
      ['grid.w', 11255.652, 0.005, 'rel', 'derived'],
      ['grid.steel', 0.0092, 0.01, 'rel', 'derived'],
      ['ec2.strut_cracked', 10560000, 1e-6, 'rel', 'derived'],
      ['ec2.ccc', 17600000, 1e-6, 'rel', 'derived'],
      ['ec2.cct', 14960000, 1e-6, 'rel', 'derived'],
      ['ec2.ctt', 13200000, 1e-6, 'rel', 'derived'],
      ['ec2.bearing', 8333333.33, 1e-6, 'rel', 'derived'],
      ['ec2.strut_end', 11111111.1, 1e-6, 'rel', 'derived'],
      ['ec2.bursting', 279307.179, 1e-6, 'rel', 'derived'],
      ['auto.ry', 1000000, 1e-6, 'rel', 'derived'],
      ['auto.tie', 1040227.273, 135683, 'abs', 'derived'],
      ['auto.steel', 0.008070909091, 0.00388913, 'abs', 'derived'],
      ['auto.residual', 0, 1e-9, 'abs', 'derived'],
      ['auto.overstress', 0, 1e-6, 'abs', 'derived'],
    ],
    compute: deepBeam,
  },
  {
    ...shared,
    name: 'corbel',
    problem: 'A corbel on a column',
    expected: [
      ['hand.n.45', 400000, 1e-6, 'rel', 'derived'],
      ['hand.a.45', 0.00092, 1e-6, 'rel', 'derived'],
      ['hand.n.35', -583095.189, 1e-6, 'rel', 'derived'],
      ['hand.n.14', 666666.667, 1e-6, 'rel', 'derived'],
      ['hand.n.23', -1383333.33, 1e-6, 'rel', 'derived'],
      ['ground.bars', 17, 0, 'abs', 'derived'],
      ['sized.w', 3101.3826, 0.005, 'rel', 'derived'],
      ['auto.ry1', -900000, 1e-6, 'rel', 'derived'],
      ['auto.tie', 375000, 75000.8, 'abs', 'derived'],
      ['auto.residual', 0, 1e-9, 'abs', 'derived'],
    ],
    compute: corbel,
  },
  {
    ...shared,
    name: 'schlaich',
    problem: 'The deep beam with an opening of Schlaich, Schäfer and Jennewein',
    expected: [
      ['hand.ry1', 1071428.571, 1e-6, 'rel', 'derived'],
      ['hand.ry2', 1928571.429, 1e-6, 'rel', 'derived'],
      ['hand.n.27', 1071428.571, 1e-6, 'rel', 'derived'],
      ['hand.a.27', 0.002464285714, 1e-6, 'rel', 'derived'],
      ['hand.n.23', -2206206.46, 1e-6, 'rel', 'derived'],
      ['hand.n.45', 1101190.48, 1e-6, 'rel', 'derived'],
      ['hand.n.57', 1342324.15, 1e-6, 'rel', 'derived'],
      ['hand.steel', 0.0246706256, 1e-6, 'rel', 'derived'],
      ['ground.bars', 29, 0, 'abs', 'derived'],
      ['sized.w', 30868.129, 0.005, 'rel', 'derived'],
      ['sized.steel', 0.02448389, 0.01, 'rel', 'derived'],
      ['auto.ry1', 1071428.571, 1e-6, 'rel', 'derived'],
      ['auto.tie', 1279445.289, 255892, 'abs', 'derived'],
      ['auto.steel', 0.02016489598, 0.011907, 'abs', 'derived'],
      ['auto.residual', 0, 1e-9, 'abs', 'derived'],
      ['auto.overstress', 0, 1e-6, 'abs', 'derived'],
    ],
    compute: schlaich,
  },
];
