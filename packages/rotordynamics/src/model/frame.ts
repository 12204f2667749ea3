import { checkedCount, checkedNumber, unknownName, within } from '@asterion/kernel';
import { cross, unit, type Vector } from '@asterion/kernel/geometry';
import { Assembler } from '../algebra/assembler.ts';
import { denseGauge, type Gauge, gaugeOf, NOTHING, read, unitGauge } from '../algebra/gauge.ts';
import { Profile, ProfileMatrix } from '../algebra/profile.ts';
import { each, NOT_NEGATIVE, POSITIVE, refusal } from '../checks.ts';
import type { RotorMaterial, ShearFactor } from '../description.ts';
import { MOST_MODES, staticShapes, undampedPairs } from '../modes/undamped.ts';
import { BAR_MASS, BAR_STIFFNESS, bendingStiffness, rotaryMass, translationalMass } from './beam.ts';
import { checkMaterial, type Section, shearModulus, tube } from './section.ts';

/** Timoshenko beams with rigid joints. A bearing's seat is a joint. */
export interface Frame {
  readonly material: RotorMaterial;
  readonly joints: Readonly<Record<string, readonly [x: number, y: number, z: number]>>;
  readonly members: readonly Member[];
  readonly clamped: readonly string[];
  /** Craig-Bampton reduction: the seats' motions, and this many modes with the seats held. None if omitted. */
  readonly modes?: number;
  /** Of those modes. */
  readonly dampingRatio?: number;
}

/** A rectangle's height lies in the vertical plane of the member, or along x in a column. */
export type Member = { readonly from: string; readonly to: string; readonly elements?: number } & (
  | { readonly outerDiameter: number; readonly innerDiameter?: number }
  | { readonly width: number; readonly height: number }
);

interface FrameStructure extends Record<'mass' | 'damping' | 'stiffness', ProfileMatrix> {
  readonly seats: Map<string, readonly [Gauge, Gauge]>;
}

const DEFAULT_ELEMENTS = 4;

export function frameStructure(frame: Frame, used: readonly string[], shearFactor: ShearFactor): FrameStructure {
  const whole = assembleFrame(frame, shearFactor);
  if (whole.stiffness.copy().factorize() !== 'positive') {
    throw refusal('Part of the frame is free to move: clamp a foot, and join every joint to a member.', 'clamped');
  }
  if (frame.modes === undefined) {
    if (frame.dampingRatio === undefined) return whole;
    throw refusal("A frame's dampingRatio is that of its modes: say how many to keep.", 'dampingRatio');
  }
  const boundary = [...new Set(used)]
    .flatMap((name) => whole.seats.get(name) ?? [])
    .flatMap(({ indices }) => [...indices]);
  const count = checkedCount(frame.modes, 'modes', MOST_MODES);
  const modes = undampedPairs(whole.stiffness, whole.mass, { held: boundary, shift: 0, count, multiplicity: 4 });
  const basis = [...modes.map(({ vector }) => vector), ...staticShapes(whole.stiffness, whole.mass, boundary, 0)];
  const profile = new Profile(new Int32Array(basis.length));
  const damping = new ProfileMatrix(profile);
  const ratio = checkedNumber(frame.dampingRatio ?? 0, 'dampingRatio', NOT_NEGATIVE);
  damping.values.set(modes.map(({ value }) => 2 * ratio * Math.sqrt(value)));
  const reduced = (gauge: Gauge) => denseGauge(basis.map((vector) => read(gauge, vector)));
  return {
    mass: whole.mass.project(basis, profile),
    stiffness: whole.stiffness.project(basis, profile),
    damping,
    seats: new Map([...whole.seats].map(([name, [x, y]]) => [name, [reduced(x), reduced(y)]])),
  };
}

/** The nodes within members come first and the joints last, which keeps the profile narrow. */
function assembleFrame(frame: Frame, shearFactor: ShearFactor): FrameStructure {
  const material = within(['material'], () => checkMaterial(frame.material));
  const names = Object.keys(frame.joints);
  const known = (name: string, ...path: string[]) => {
    if (names.includes(name)) return frame.joints[name].map((value) => checkedNumber(value, 'joints'));
    throw refusal(unknownName('joint', name, names), ...path);
  };
  each('clamped', frame.clamped, (name) => known(name));
  const counts = each('members', frame.members, ({ elements = DEFAULT_ELEMENTS }) =>
    checkedCount(elements, 'elements', 1000),
  );
  const inner = counts.reduce((sum, count) => sum + count - 1, 0);
  const free = names.filter((name) => !frame.clamped.includes(name));
  const nodeOf = (name: string) => (free.includes(name) ? inner + free.indexOf(name) : -1);
  const assembler = new Assembler<'mass' | 'stiffness'>(6 * (inner + free.length));
  let next = 0;
  each('members', frame.members, (member, m) => {
    const start = known(member.from, 'from');
    const chord = known(member.to, 'to').map((value, k) => value - start[k]);
    const length = Math.hypot(...chord) / counts[m];
    if (length === 0) throw refusal('The two ends of this member are at one place.');
    const nodes = [nodeOf(member.from), ...Array.from({ length: counts[m] - 1 }, () => next++), nodeOf(member.to)];
    const beam = { length, material, axes: axesOf(chord), ...sectionsOf(member, material, shearFactor) };
    for (let e = 0; e < counts[m]; e++) addBeam(assembler, beam, nodes.slice(e, e + 2));
  });
  const { profile, matrix } = assembler.finish();
  const seat = (node: number, axis: number) => (node < 0 ? NOTHING : unitGauge(6 * node + axis));
  return {
    mass: matrix('mass'),
    stiffness: matrix('stiffness'),
    damping: new ProfileMatrix(profile),
    seats: new Map(names.map((name) => [name, [seat(nodeOf(name), 0), seat(nodeOf(name), 1)]])),
  };
}

interface SpaceBeam {
  readonly length: number;
  readonly material: RotorMaterial;
  /** Along the width, the height and the member: a right-handed set. */
  readonly axes: readonly Vector[];
  /** For deflections along the width and along the height. */
  readonly sections: readonly [Section, Section];
  readonly torsionConstant: number;
}

function axesOf(chord: Vector): Vector[] {
  const along = unit(chord);
  const width = unit(cross(Math.abs(along[1]) > 1 - 1e-9 ? [1, 0, 0] : [0, 1, 0], along));
  return [width, cross(along, width), along];
}

function sectionsOf(
  member: Member,
  material: RotorMaterial,
  factor: ShearFactor,
): Pick<SpaceBeam, 'sections' | 'torsionConstant'> {
  if ('outerDiameter' in member) {
    const outer = checkedNumber(member.outerDiameter, 'outerDiameter', POSITIVE);
    const section = tube(
      outer,
      checkedNumber(member.innerDiameter ?? 0, 'innerDiameter', { atLeast: 0, below: outer }),
      material,
      factor,
    );
    return { sections: [section, section], torsionConstant: 2 * section.inertia };
  }
  const sides = [checkedNumber(member.width, 'width', POSITIVE), checkedNumber(member.height, 'height', POSITIVE)];
  const [area, a, b, nu] = [sides[0] * sides[1], Math.max(...sides), Math.min(...sides), material.poissonRatio];
  // Cowper's shear coefficient, and the usual approximation of Saint-Venant's series.
  const section = (depth: number) => ({
    area,
    inertia: (area * depth ** 2) / 12,
    shearCompliance: (12 + 11 * nu) / (10 + 10 * nu),
  });
  const torsionConstant = a * b ** 3 * (1 / 3 - 0.21 * (b / a) * (1 - (b / a) ** 4 / 12));
  return { sections: [section(sides[0]), section(sides[1])], torsionConstant };
}

function addBeam(assembler: Assembler<'mass' | 'stiffness'>, beam: SpaceBeam, ends: readonly number[]): void {
  const { length, material, axes, sections } = beam;
  const along = (node: number, first: 0 | 3, axis: number, sign = 1) =>
    node < 0 ? NOTHING : gaugeOf(axes[axis].map((cosine, k) => [6 * node + first + k, sign * cosine]));
  const stretch = ends.map((node) => along(node, 0, 2));
  const twist = ends.map((node) => along(node, 3, 2));
  const planes = [0, 1].map((k) => ends.flatMap((node) => [along(node, 0, k), along(node, 3, 1 - k, 1 - 2 * k)]));
  assembler.couple([...stretch, ...twist, ...planes.flat()]);
  assembler.add('stiffness', (material.youngModulus * sections[0].area) / length, BAR_STIFFNESS, stretch);
  assembler.add('stiffness', (shearModulus(material) * beam.torsionConstant) / length, BAR_STIFFNESS, twist);
  assembler.add('mass', material.density * sections[0].area * length, BAR_MASS, stretch);
  assembler.add('mass', material.density * (sections[0].inertia + sections[1].inertia) * length, BAR_MASS, twist);
  sections.forEach((section, k) => {
    assembler.add('stiffness', 1, bendingStiffness({ length, material, section }), planes[k]);
    assembler.add('mass', 1, translationalMass({ length, material, section }), planes[k]);
    assembler.add('mass', 1, rotaryMass({ length, material, section }), planes[k]);
  });
}
