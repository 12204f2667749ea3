import { checkedCount, checkedNumber, rounded, within } from '@asterion/kernel';
import { each, NOT_NEGATIVE, POSITIVE, refusal } from '../checks.ts';
import type { Diameter, RotorDescription, RotorMaterial, Segment } from '../description.ts';
import { DEGREE } from '../sweep.ts';
import { checkMaterial } from './section.ts';

/** Prismatic, with the section of its middle. */
export interface ShaftElement {
  readonly start: number;
  readonly end: number;
  readonly outerDiameter: number;
  readonly innerDiameter: number;
  readonly stiffnessDiameter: number;
  readonly material: RotorMaterial;
}

interface PlacedSegment extends Segment {
  readonly start: number;
}

const MOST_ELEMENTS = 100_000;
const DEFAULT_ELEMENTS = 30;
/** Positions closer than this part of the shaft's length are one. */
const SAME_PLACE = 1e-6;
/** A node closer to a station than this part of an element moves there, rather than leave a sliver. */
const SLIVER = 0.02;
/** As a part of the shaft. Without shear, round-off grows as the cube of the shaft's length over the element's. */
const SHORTEST_EULER = 3e-4;

const diameterAt = (diameter: Diameter, s: number) =>
  typeof diameter === 'number' ? diameter : diameter[0] + s * (diameter[1] - diameter[0]);

export function checkPosition(z: number, length: number, what: string): number {
  if (checkedNumber(z, 'z') >= -SAME_PLACE * length && z <= (1 + SAME_PLACE) * length)
    return Math.min(Math.max(z, 0), length);
  throw refusal(`The ${what} at z = ${z} is off the shaft, which runs from 0 to ${rounded(length)}.`, 'z');
}

/** Cuts the shaft into elements, with a node at every disk, bearing, seal, restraint and crack. */
export function meshShaft(description: RotorDescription): ShaftElement[] {
  within(['material'], () => checkMaterial(description.material));
  if (!description.shaft?.length) throw refusal('The shaft needs at least one segment.', 'shaft');
  let length = 0;
  const segments = each('shaft', description.shaft, (segment) => {
    checkSegment(segment);
    const start = length;
    length += segment.length;
    return { ...segment, start };
  });
  const stations = (['disk', 'bearing', 'seal', 'restraint', 'crack'] as const).flatMap((what) =>
    each<{ z: number }, number>(`${what}s`, description[`${what}s`], ({ z }) => checkPosition(z, length, what)),
  );
  const { shoulderAngleDeg } = description;
  if (shoulderAngleDeg !== undefined) checkedNumber(shoulderAngleDeg, 'shoulderAngleDeg', { above: 0, below: 90 });
  return each('shaft', segments, (segment) => {
    const nodes = nodesOf(segment, stations, length);
    return nodes.slice(1).map((end, i) => {
      if (description.theory === 'euler' && end - nodes[i] < SHORTEST_EULER * length) {
        throw refusal(
          `The element from z = ${rounded(nodes[i])} to ${rounded(end)} is so short that round-off would swamp Euler's theory. ` +
            'Put close stations at one z, or use fewer elements, or the theory timoshenko.',
        );
      }
      const middle = (nodes[i] + end) / 2;
      const at = (diameter: Diameter) => diameterAt(diameter, (middle - segment.start) / segment.length);
      const [outerDiameter, innerDiameter] = [at(segment.outerDiameter), at(segment.innerDiameter ?? 0)];
      const ruled = Math.min(outerDiameter, shoulderCone(segments, middle, shoulderAngleDeg));
      const stiffnessDiameter = at(segment.stiffnessDiameter ?? ruled);
      if (stiffnessDiameter <= innerDiameter) {
        throw refusal(`At z = ${rounded(middle)} the shoulder's cone lies within the bore: give a stiffnessDiameter.`);
      }
      const material = segment.material ?? description.material;
      return { start: nodes[i], end, outerDiameter, innerDiameter, stiffnessDiameter, material };
    });
  }).flat();
}

function checkSegment(segment: Segment): void {
  checkedNumber(segment.length, 'length', POSITIVE);
  if (segment.elements !== undefined) checkedCount(segment.elements, 'elements', MOST_ELEMENTS);
  const { material, outerDiameter, innerDiameter = 0, stiffnessDiameter = outerDiameter } = segment;
  if (material) within(['material'], () => checkMaterial(material));
  const ends = (diameter: Diameter) => (Array.isArray(diameter) ? [diameter[0], diameter[1]] : [diameter, diameter]);
  for (const [key, diameter] of Object.entries({ outerDiameter, stiffnessDiameter })) {
    for (const end of [0, 1]) {
      const outer = checkedNumber(ends(diameter)[end], key, POSITIVE);
      const inner = checkedNumber(ends(innerDiameter)[end], 'innerDiameter', NOT_NEGATIVE);
      if (inner >= outer) {
        const message = `The bore must be narrower than the shaft, but innerDiameter is ${inner} and ${key} ${outer}.`;
        throw refusal(message, 'innerDiameter');
      }
    }
  }
}

function nodesOf({ start, length, elements }: PlacedSegment, stations: readonly number[], total: number): number[] {
  const count = elements ?? Math.ceil((DEFAULT_ELEMENTS * length) / total - 1e-9);
  const isNear = (z: number, others: readonly number[], distance: number) =>
    others.some((other) => Math.abs(other - z) <= distance);
  const fixed = [start, start + length];
  for (const z of stations) if (z > start && z < start + length && !isNear(z, fixed, SAME_PLACE * total)) fixed.push(z);
  const regular = Array.from({ length: count - 1 }, (_, k) => start + (length * (k + 1)) / count);
  return [...fixed, ...regular.filter((z) => !isNear(z, fixed, (SLIVER * length) / count))].sort((a, b) => a - b);
}

/** The narrowest cone that opens from the end of any segment. */
function shoulderCone(segments: readonly PlacedSegment[], z: number, angleDeg: number | undefined): number {
  if (angleDeg === undefined) return Infinity;
  const slope = 2 * Math.tan(angleDeg * DEGREE);
  const cones = segments.flatMap(({ start, length, outerDiameter }) =>
    [0, 1].map((s) => diameterAt(outerDiameter, s) + slope * Math.abs(z - start - s * length)),
  );
  return Math.min(...cones);
}

export function nearestNode(nodes: readonly number[], z: number): number {
  return nodes.reduce((best, node, i) => (Math.abs(node - z) < Math.abs(nodes[best] - z) ? i : best), 0);
}

/** The element that holds a node; at a shoulder, the thinner one. */
export function elementAt(elements: readonly ShaftElement[], node: number): ShaftElement {
  const beside = elements.slice(Math.max(node - 1, 0), node + 1);
  return beside.reduce((thinner, element) => (element.outerDiameter < thinner.outerDiameter ? element : thinner));
}
