import { checkedNumber, within } from '@asterion/kernel';
import type { Assembler } from '../algebra/assembler.ts';
import { combined, type Gauge, NOTHING, read, unitGauge } from '../algebra/gauge.ts';
import type { BearingForce, Force } from '../bearings/film.ts';
import { LoadedFilm } from '../bearings/journal.ts';
import { type CoefficientTable, coefficientTable } from '../bearings/table.ts';
import { each, NOT_NEGATIVE, refusal } from '../checks.ts';
import type { Bearing, Coefficients, RotorDescription } from '../description.ts';
import { breathingHinge, crackScale } from './crack.ts';
import type { MatrixName } from './equations.ts';
import type { Seats } from './foundation.ts';
import type { Numbering } from './numbering.ts';
import { elementAt, nearestNode, type ShaftElement } from './shaft.ts';

/** Whatever resists a relative motion (x, y) with a force of its own. */
export interface Connection {
  readonly role: 'bearing' | 'seal' | 'support' | 'thrust' | 'crack';
  readonly name: string;
  readonly z: number;
  readonly x: Gauge;
  readonly y: Gauge;
  /** What the gauges read in the free unknowns when the connection is centred. */
  readonly centre: readonly [number, number];
  /** The motion of its housing. */
  readonly base: readonly [Gauge, Gauge];
  readonly table: CoefficientTable;
  /** The table and the linearised film together. */
  readonly linearised: CoefficientTable;
  /** Adds to the table's force. */
  readonly force?: BearingForce;
  readonly film?: LoadedFilm;
  /** Of a crack: the most that its force can stiffen. */
  readonly closedStiffness?: number;
}

export interface ConnectionContext {
  readonly elements: readonly ShaftElement[];
  readonly nodes: readonly number[];
  readonly numbering: Numbering;
  readonly assembler: Assembler<MatrixName>;
  readonly seats: Seats;
  /** By bearing. */
  readonly reactions: readonly (Force | undefined)[];
}

const GROUND = [NOTHING, NOTHING] as const;

/** Not a thrust bearing or a damper alone. */
export const isRadial = (bearing: Bearing): boolean =>
  Boolean(bearing.journal ?? bearing.force) || bearing.kxx !== undefined || bearing.kyy !== undefined;

export const nameOf = (role: string, { name }: { readonly name?: string }, index: number): string =>
  name ?? `${role}${index + 1}`;

/** The pedestals take the first unknowns of the supports, two each. */
export function connectionsOf(description: RotorDescription, context: ConnectionContext): Connection[] {
  const { elements, nodes, numbering, assembler } = context;
  let nextSupport = numbering.firstSupport;
  const names = new Set<string>();
  const connect = (role: 'bearing' | 'seal') => (bearing: Bearing, index: number) => {
    const { z, support, seat, kzz, czz } = bearing;
    const name = nameOf(role, bearing, index);
    if (names.has(name)) throw refusal(`Two bearings or seals are called "${name}": rename one.`, 'name');
    names.add(name);
    const made: Connection[] = [];
    let base = seat === undefined ? GROUND : within(['seat'], () => context.seats(seat));
    if (support && nextSupport >= 0) {
      const pedestal = [unitGauge(nextSupport++), unitGauge(nextSupport++)] as const;
      within(['support'], () => {
        assembler.add('mass', checkedNumber(support.mass, 'mass', NOT_NEGATIVE), [1, 0, 0, 1], pedestal);
        made.push(linear({ role: 'support', name, z }, support, pedestal, base));
      });
      base = pedestal;
    }
    const node = nearestNode(nodes, z);
    const shaft = [numbering.gauge(node, 'ux'), numbering.gauge(node, 'uy')] as const;
    made.push(
      withForces(linear({ role, name, z }, bearing, shaft, base), bearing, context.reactions[index], numbering),
    );
    if (kzz !== undefined || czz !== undefined) {
      const axial = {
        kxx: checkedNumber(kzz ?? 0, 'kzz', NOT_NEGATIVE),
        cxx: checkedNumber(czz ?? 0, 'czz', NOT_NEGATIVE),
      };
      made.push(linear({ role: 'thrust', name, z }, axial, [numbering.gauge(node, 'uz'), NOTHING], GROUND));
    }
    return made;
  };
  const cracks = each('cracks', description.cracks, (crack, i) => ({
    ...linear(
      { role: 'crack', name: `crack${i + 1}`, z: crack.z },
      {},
      [numbering.jump(i, 'rx'), numbering.jump(i, 'ry')],
      GROUND,
    ),
    ...breathingHinge(crack, crackScale(elementAt(elements, nearestNode(nodes, crack.z)))),
  }));
  const connections = [
    ...each('bearings', description.bearings, connect('bearing')).flat(),
    ...each('seals', description.seals, connect('seal')).flat(),
    ...cracks,
  ];
  for (const { x, y } of connections) assembler.couple([x, y]);
  return connections;
}

function linear(
  label: Pick<Connection, 'role' | 'name' | 'z'>,
  coefficients: Coefficients,
  moving: readonly [Gauge, Gauge],
  base: readonly [Gauge, Gauge],
): Connection {
  const table = coefficientTable(coefficients);
  const [x, y] = [0, 1].map((k) => combined([moving[k], base[k]], [1, -1]));
  return { ...label, x, y, base, centre: [0, 0], table, linearised: table };
}

function withForces(
  connection: Connection,
  bearing: Bearing,
  reaction: Force | undefined,
  numbering: Numbering,
): Connection {
  const { journal, force, offset } = bearing;
  const centre = [
    checkedNumber(offset?.x ?? 0, 'offset') - read(connection.x, numbering.imposed),
    checkedNumber(offset?.y ?? 0, 'offset') - read(connection.y, numbering.imposed),
  ] as const;
  if (!journal) return { ...connection, centre, force };
  if (force) throw refusal('A bearing takes a journal or a force, not both: add a seal for the force.', 'force');
  const film = within(['journal'], () => new LoadedFilm(journal, reaction ?? { fx: 0, fy: 0 }, connection.name));
  const linearised = (speed: number) => {
    const { coefficients } = film.operatingPoint(speed);
    return connection.table(speed).map((value, k) => value + coefficients[k]);
  };
  return { ...connection, centre, film, force: film.force, linearised };
}
