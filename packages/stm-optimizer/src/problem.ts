import type { Solution } from '@asterion/fem';
import { checkedChoice, checkedNumber, InputError, within } from '@asterion/kernel';
import { distance, moved } from '@asterion/kernel/geometry';
import { type Mesh, meshDimension, orient } from '@asterion/mesh';
import type { Detailing } from './checks.ts';
import { Concrete, type Outline } from './concrete.ts';
import { describe, type Point } from './geometry.ts';
import { checkDetailing, checkLoading, checkStrengths } from './input.ts';
import { outlineOf } from './meshing.ts';
import { type SizingOptions, sizingSettings } from './sizing.ts';
import type { PointLoad, PointSupport, Strengths } from './truss.ts';

const SCHEMES = ['simple', 'optimum', 'section', 'topo'] as const;

/** How the nodes are found and the bars chosen. */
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
  readonly supports: readonly PointSupport[];
  /** Factored, and of one combination. */
  readonly loads: readonly PointLoad[];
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
  const { scheme = 'simple', strengths, detailing, supports, loads } = problem;
  checkedChoice(scheme, 'scheme', SCHEMES);
  for (const key of ['meshSize', 'maxLength', 'peakMerging', 'nodeMerging'] as const) {
    if (problem[key] !== undefined) checkedNumber(problem[key], key, { above: 0 });
  }
  sizingSettings(problem, 1);
  checkStrengths(strengths);
  if (detailing) checkDetailing(detailing);
  checkLoading(problem);
  const concrete = concreteOf(problem);
  if (detailing && concrete.corners(detailing.cover).length < 3)
    throw new InputError(`A cover of ${detailing.cover} leaves no room for ties: give it in the unit of the outline.`, {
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
  return concrete;
}
