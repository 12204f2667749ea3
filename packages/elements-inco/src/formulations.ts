import type { Formulation, Region, Unknown } from '@asterion/fem/element';
import { checkedNumber, InputError } from '@asterion/kernel';
import { type CellType, quadrature, referenceCell } from '@asterion/mesh';
import { type AddedTerm, addLaplacian } from './added-term.ts';
import { bubbleTerm } from './bubble.ts';
import { MixedElements } from './mixed-elements.ts';
import { subscaleTerm } from './subscales.ts';

const QUADRATIC: readonly CellType[] = ['TRIA6', 'QUAD8', 'QUAD9', 'TETRA10', 'PYRAM13', 'PENTA15', 'HEXA20', 'HEXA27'];
const SIMPLICES: readonly CellType[] = ['TRIA3', 'TETRA4'];
/** The linear cells, with the number of Gauss points that sub-grid scales use on each. */
const LINEAR: Partial<Record<CellType, number>> = { TRIA3: 3, QUAD4: 9, TETRA4: 4, PYRAM5: 5, PENTA6: 6, HEXA8: 8 };

function checkRegion({ cellType, model }: Region, name: string, cells: readonly string[]): void {
  if (model === 'plane-stress') {
    throw new InputError(`Plane stress does not lock, and has no ${name} elements: use the formulation displacement.`);
  }
  if (cells.includes(cellType)) return;
  const mend = QUADRATIC.includes(cellType) ? 'up or upg' : 'upo, or quadratic cells';
  throw new InputError(`The formulation ${name} takes ${cells.join(', ')}, not ${cellType}: use ${mend}.`);
}

function checkTwoFields({ law, cellType }: Region, name: string): void {
  const { volume, finiteStrain } = law.traits;
  if (!volume) {
    const what = finiteStrain === 'linear' ? 'Simo-Miehe kinematics' : `the law ${law.definition.name}`;
    throw new InputError(
      `The formulation ${name} needs a pressure that is linear in the dilation, which ${what} cannot give. ` +
        'Use upg, on quadratic cells.',
    );
  }
  if (finiteStrain && !QUADRATIC.includes(cellType)) {
    throw new InputError(
      `On ${cellType} the formulation ${name} is for small strain: use up or upg on quadratic cells.`,
    );
  }
}

/** The terms that `upg` may add. */
export interface ThreeFieldOptions {
  /**
   * c of the energy ½ c μ (dilation − g)², which stiffens the changes of volume that the corner pressures miss. Large
   * plastic stretching needs about 0.1. 0 if omitted.
   */
  readonly volumePenalty?: number;
  /** c, a force, of the term c ∫ ∇g · ∇δg that penalises gradients of swelling (C_GONF). 0 if omitted. */
  readonly swellingGradient?: number;
}

/** Displacement, pressure and swelling (P2/P1/P1), for any law. An incompressible law has no swelling to solve for. */
export function upg({ swellingGradient = 0, volumePenalty = 0 }: ThreeFieldOptions = {}): Formulation {
  checkedNumber(swellingGradient, 'swellingGradient', { atLeast: 0 });
  checkedNumber(volumePenalty, 'volumePenalty', { atLeast: 0 });
  const term: AddedTerm = (cursor, state) =>
    addLaplacian(cursor, state, cursor.first + cursor.corners, swellingGradient);
  return {
    name: 'upg',
    linear: volumePenalty === 0,
    createElements(region) {
      checkRegion(region, 'upg', QUADRATIC);
      const rule = quadrature(region.cellType, region.quadrature);
      const hasSwelling = region.law.traits.volume !== 'constant';
      return new MixedElements(region, {
        rule,
        hasSwelling,
        volumePenalty,
        term: hasSwelling && swellingGradient > 0 ? term : undefined,
      });
    },
  };
}

/** Displacement and pressure: P2/P1 on quadratic cells, and P1+/P1, with a bubble, on TRIA3 and TETRA4. */
export function up(): Formulation {
  return {
    name: 'up',
    createElements(region) {
      checkRegion(region, 'up', [...QUADRATIC, ...SIMPLICES]);
      checkTwoFields(region, 'up');
      const term = SIMPLICES.includes(region.cellType) ? bubbleTerm() : undefined;
      return new MixedElements(region, {
        rule: quadrature(region.cellType, region.quadrature),
        hasSwelling: false,
        term,
      });
    },
  };
}

/** The stabilisation of `upo`. */
export interface SubscaleOptions {
  /** c of τ = c h² / 2μ, free of units. 1 if omitted. */
  readonly stabilisation?: number;
}

/** Displacement and pressure, both linear, stabilised by orthogonal sub-grid scales. */
export function upo({ stabilisation = 1 }: SubscaleOptions = {}): Formulation {
  checkedNumber(stabilisation, 'stabilisation', { above: 0 });
  return {
    name: 'upo',
    createElements(region) {
      checkRegion(region, 'upo', Object.keys(LINEAR));
      checkTwoFields(region, 'upo');
      const termUnknowns = ['x', 'y', 'z']
        .slice(0, referenceCell(region.cellType).dimension)
        .map(
          (component): Unknown => ({ name: `pressure_gradient_${component}`, field: 'pressure_gradient', component }),
        );
      const rule = quadrature(region.cellType, LINEAR[region.cellType] ?? 'full');
      return new MixedElements(region, { rule, hasSwelling: false, term: subscaleTerm(stabilisation), termUnknowns });
    },
  };
}
