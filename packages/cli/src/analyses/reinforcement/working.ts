import { rounded } from '@asterion/kernel';
import { type Calculation, type Designer, FORCE_NAMES, type Forces, LAYERS, strutRatio } from '@asterion/reinforcement';
import type { Block, Table } from '@asterion/report';
import type { ElementResult } from './envelopes.ts';
import { shownArea, TITLES } from './figures.ts';

const [kilo, mega, milli] = [1e-3, 1e-6, 1e3].map((factor) => (value: number) => rounded(factor * value, 4));

/** The first element that fails, or else the one with the heaviest layer. */
export function workedCalculation(results: readonly ElementResult[]): Block[] {
  const weight = ({ design: { steel } }: ElementResult) =>
    steel ? Math.max(...LAYERS.map((layer) => steel[layer])) : Infinity;
  const { element, governing, design } = results.reduce((worst, next) => (weight(next) > weight(worst) ? next : worst));
  const { combination, forces, designer } = governing;
  const calculation = designer.explain(forces);
  const { steel } = calculation.design;
  const outcome = steel
    ? [
        `The lightest bars with Ax cos²θ + Ay sin²θ above the need of every facet, with what the checks add: ${LAYERS.map((layer) => `${TITLES[layer].toLowerCase()} ${shownArea(steel[layer])}`).join(', ')} cm²/m.`,
        steel.shear === undefined
          ? 'Links are not designed at this limit state.'
          : `Links: ${shownArea(steel.shear)} cm²/m².`,
      ]
    : [];
  const verdict = `Over all its combinations, the element is: ${design.status}. ${design.reason ?? ''}`;
  return [
    {
      kind: 'note',
      title: `Worked calculation: element ${element}, combination ${combination}`,
      paragraphs: [...premises(designer, forces), ...outcome, verdict],
    },
    facetTable(calculation),
  ];
}

function premises({ section }: Designer, forces: Forces): string[] {
  const { thickness, topCover, bottomCover, fcd, fyd, blockStress, blockDepth, modularRatio, crack, checks } = section;
  const method = section.isUltimate
    ? `Ultimate limit state: fcd = ${mega(fcd)} MPa, fyd = ${mega(fyd)} MPa, a block of stress f = ${mega(blockStress)} MPa and depth ${rounded(blockDepth, 4)} x. On each facet Ms = |M| − N (h/2 − c), μ = Ms/(d² f), β = 1 − √(1 − 2μ), and the area is (β d f + N)/σs. The membrane and twisting struts work at ${rounded(strutRatio(section, forces), 4)} of their limit.`
    : `Service limit state: concrete up to ${mega(fcd)} MPa, steel up to ${mega(fyd)} MPa, modular ratio ${modularRatio}. On each facet the cracked elastic section carries Ms = |M| − N (h/2 − c), and the area is (σc x/2 + N)/σs.`;
  return [
    `Forces in kN/m and kN·m/m, positive moments stretching the top: ${FORCE_NAMES.map((name) => `${name} = ${kilo(forces[name])}`).join(', ')}.`,
    `h = ${milli(thickness)} mm; c = ${milli(topCover)} mm at the top and ${milli(bottomCover)} mm at the bottom; d = h − c.`,
    method,
    ...(checks.has('crack-width')
      ? [`Cracks are held to ${milli(crack.width)} mm, with bars of ${milli(crack.barDiameter)} mm at most.`]
      : []),
  ];
}

function facetTable({ facets }: Calculation): Table {
  const peaks = (['top', 'bottom'] as const).map((face) =>
    facets.reduce((best, next) =>
      (next.result?.[face] ?? Infinity) > (best.result?.[face] ?? Infinity) ? next : best,
    ),
  );
  return {
    kind: 'table',
    title: 'Its facets',
    caption:
      'Every third facet and the heaviest of each face, before minimum steel, crack control and the tension from shear.',
    columns: [
      'θ, °',
      'N, kN/m',
      'M, kN·m/m',
      'V, kN/m',
      'state',
      'μ',
      'x, mm',
      'σs, MPa',
      'bottom, cm²/m',
      'top, cm²/m',
    ],
    rows: facets
      .filter((facet, i) => i % 3 === 0 || peaks.includes(facet))
      .map(({ angle, normalForce, moment, shearForce, result: r }) => [
        angle,
        ...[normalForce, moment, shearForce].map((force) => Math.round(force / 10) / 100),
        ...(r
          ? [
              r.regime,
              Number(r.reducedMoment.toFixed(4)),
              Number(milli(r.neutralAxis).toFixed(1)),
              mega(r.steelStress),
              shownArea(r.bottom),
              shownArea(r.top),
            ]
          : ['FAILS', null, null, null, null, null]),
      ]),
  };
}
