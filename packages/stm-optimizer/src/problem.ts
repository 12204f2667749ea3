import type { Solution } from '@asterion/fem';
import { InputError, unknownName, within } from '@asterion/kernel';
import { distance, moved } from '@asterion/kernel/geometry';
import { type Mesh, meshDimension, orient } from '@asterion/mesh';
import type { Detailing } from './checks.ts';
import { Concrete, type Outline } from './concrete.ts';
import { describe, type Point } from './geometry.ts';
import { outlineOf } from './meshing.ts';
import type { SizingOptions } from './sizing.ts';
import type { Load, Strengths, Support } from './truss.ts';

const SCHEMES = ['simple', 'optimum', 'section', 'topo'] as const;

export interface StrutAndTieOptions extends SizingOptions {
  /** `simple` if omitted: few bars, near the optimum. `section` and `topo` are Code_Aster's. */
  readonly scheme?: (typeof SCHEMES)[number];
  readonly model?: 'plane-stress' | 'plane-strain';
  /** Of the elements made from an outline; if omitted, about 5000 nodes. */
  readonly meshSize?: number;
  /** PAS_X and PAS_Y; the size of the elements if omitted. */
  readonly gridStep?: Point;
  /** TOLE_BASE, over the member's size; 0.01 if omitted. */
  readonly peakMerging?: number;
  /** TOLE_BT; `peakMerging` if omitted. */
  readonly nodeMerging?: number;
  /** LONGUEUR_MAX */
  readonly maxLength?: number;
  /** Adds nodes along the flow of compression, unless false. */
  readonly stressPaths?: boolean;
}

/** The concrete is an `outline` with its `openings`, a plane `mesh`, or the mesh of an elastic `result`. */
export interface StrutAndTieProblem extends Partial<Outline>, StrutAndTieOptions {
  readonly mesh?: Mesh;
  /** Only suggests where nodes go: the truss carries `loads`, whatever this was solved for. */
  readonly result?: Solution;
  readonly supports: readonly Support[];
  /** Factored, and of one combination. */
  readonly loads: readonly Load[];
  readonly strengths: Strengths;
  /** Of the concrete, for the elastic stresses. */
  readonly poissonRatio: number;
  /** Without it, bars may lie on the faces and nothing is checked. */
  readonly detailing?: Detailing;
}

function concreteOf({ outline, openings, mesh, result }: StrutAndTieProblem): Concrete {
  const given = mesh ?? result?.mesh;
  if (outline && !given) return new Concrete({ outline, openings });
  if (!given || outline || openings)
    throw new InputError('Give either an outline, with any openings, or a mesh.', { path: ['outline'] });
  return within(['mesh'], () => {
    if (meshDimension(given) !== 2)
      throw new InputError('A strut-and-tie model needs a plane mesh of triangles or quadrilaterals.');
    return new Concrete(outlineOf(orient(given).mesh));
  });
}

/** An end of a flat plate may stand off a curved face by this share of its length. */
const STAND_OFF = 0.02;

function overhangs(concrete: Concrete, centre: Point, length: number): boolean {
  const [x, y] = concrete.normalNear(centre);
  const ends = [-0.5, 0.5].map((share) => moved(centre, [-y, x], share * length));
  return ends.some((end) => !concrete.contains(end) && concrete.depth(end) > STAND_OFF * length);
}

/** Checks a problem, and gives its concrete. */
export function checkProblem(problem: StrutAndTieProblem): Concrete {
  const {
    scheme = 'simple',
    meshSize,
    maxLength,
    peakMerging,
    nodeMerging,
    strengths,
    detailing,
    supports,
    loads,
  } = problem;
  if (!SCHEMES.includes(scheme)) throw new InputError(unknownName('scheme', scheme, SCHEMES), { path: ['scheme'] });
  const { strutStress, tieStress, concreteModulus, steelModulus } = strengths;
  const { thickness, cover } = detailing ?? {};
  const positive = {
    meshSize,
    maxLength,
    peakMerging,
    nodeMerging,
    strutStress,
    tieStress,
    concreteModulus,
    steelModulus,
    thickness,
    cover,
  };
  for (const [key, value] of Object.entries(positive)) {
    if (value !== undefined && !(value > 0))
      throw new InputError(`${key} must be above 0; got ${value}.`, { path: [key] });
  }
  const concrete = concreteOf(problem);
  if (cover !== undefined && concrete.corners(cover).length < 3)
    throw new InputError(`A cover of ${cover} leaves no room for ties: give it in the unit of the outline.`, {
      path: ['cover'],
    });
  for (const [key, list] of [
    ['supports', supports],
    ['loads', loads],
  ] as const) {
    for (const [i, { at, bearing }] of list.entries()) {
      if (!concrete.contains(at))
        throw new InputError(
          `This ${key.slice(0, -1)} at ${describe(at)} is outside the concrete: move it onto a face, or inside.`,
          { path: [key, i, 'at'] },
        );
      if (detailing && !(bearing !== undefined && bearing > 0 && bearing <= concrete.size))
        throw new InputError('The checks need the length of this bearing plate: above 0, and within the member.', {
          path: [key, i, 'bearing'],
        });
      if (detailing && overhangs(concrete, at, bearing ?? 0))
        throw new InputError(
          `The plate centred at ${describe(at)} overhangs the concrete: shorten it, or move it in.`,
          { path: [key, i, 'bearing'] },
        );
    }
  }
  const twice = supports.findIndex(({ at }, i) =>
    supports.slice(0, i).some((other) => distance(other.at, at) <= concrete.tolerance),
  );
  if (twice >= 0) throw new InputError('Two supports stand at this point: keep one.', { path: ['supports', twice] });
  const components = loads.flatMap(({ force }) => force);
  if (!components.every(Number.isFinite) || !components.some(Boolean))
    throw new InputError('Give finite loads, not all zero.', { path: ['loads'] });
  return concrete;
}
