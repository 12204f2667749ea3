import type { Formulation, Region } from '@asterion/fem/element';
import { checkedCount, checkedNumber, InputError } from '@asterion/kernel';
import { ShellElements } from './elements.ts';
import type { ShellOptions } from './options.ts';

const MOST_LAYERS = 100;

/** Flat Reissner-Mindlin triangles and quadrilaterals in the model `3d`, with small displacements. */
export function shell(options: ShellOptions): Formulation {
  const { thickness, layers, barDirection: bars } = options;
  checkedNumber(thickness, 'thickness', { above: 0 });
  if (layers !== undefined) checkedCount(layers, 'layers', MOST_LAYERS);
  if (bars && !(bars.length === 3 && bars.every(Number.isFinite) && bars.some(Boolean))) {
    throw new InputError('The bar direction needs three components, not all zero.', { path: ['barDirection'] });
  }
  return {
    name: 'shell',
    cellDimension: 2,
    createElements(region) {
      checkRegion(region);
      return new ShellElements(region, options);
    },
  };
}

function checkRegion({ cellType, model, law, initialStress }: Region): void {
  if (model !== '3d') throw new InputError(`Shells need the model 3d, not ${model}.`);
  if (cellType !== 'TRIA3' && cellType !== 'QUAD4')
    throw new InputError(`Shells need TRIA3 or QUAD4 cells, not ${cellType}: mesh with order 1.`);
  if (law.traits.finiteStrain || law.traits.volume === 'constant')
    throw new InputError('Shells take neither large strain nor an incompressible law: use 3D cells.');
  if (initialStress)
    throw new InputError('Shells take no initial stress: apply loads instead.', { path: ['initialStress'] });
}
