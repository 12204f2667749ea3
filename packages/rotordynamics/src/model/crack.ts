import { checkedNumber, rounded, TabulatedFunction } from '@asterion/kernel';
import type { BearingForce } from '../bearings/film.ts';
import { each, refusal } from '../checks.ts';
import type { Crack } from '../description.ts';
import { DEGREE, TURN } from '../sweep.ts';
import type { ShaftElement } from './shaft.ts';

/** Writes k(φ) and dk/dφ. φ is the direction of the jump of slope: π/2 closes the crack and 3π/2 opens it. */
type CrackLaw = (phi: number, out: Float64Array) => void;

/** ln k = Σ cₙ cos n(φ − π/2), fitted to Code_Aster's tabulated law. */
const FIT = [2.69841, 2.9, -0.28502, 0.0151, -0.06276, 0.04888, -0.01803, 0.00677, -0.00665, 0.00488, -0.00335];

const fittedLaw: CrackLaw = (phi, out) => {
  let logarithm = 0;
  let slope = 0;
  for (let n = 0; n < FIT.length; n++) {
    logarithm += FIT[n] * Math.cos(n * (phi - Math.PI / 2));
    slope -= n * FIT[n] * Math.sin(n * (phi - Math.PI / 2));
  }
  out[0] = Math.exp(logarithm);
  out[1] = out[0] * slope;
};

function tabulatedLaw(rows: Exclude<Crack['law'], string>): CrackLaw {
  if (!Array.isArray(rows) || rows.length < 4) throw refusal('A crack law is "fitted", or at least four rows.', 'law');
  each('law', rows, (row, i) => {
    if (row.length !== 3 || !row.every(Number.isFinite) || row[1] <= 0) {
      throw refusal(`Row ${i + 1} of the crack law must hold an angle, a positive stiffness and its derivative.`);
    }
    if (i > 0 && row[0] <= rows[i - 1][0]) throw refusal(`The angle of row ${i + 1} of the crack law must increase.`);
  });
  const first = rows[0][0];
  const span = rows[rows.length - 1][0] - first;
  if (span > TURN + 1e-3 || span < 0.74 * TURN) {
    throw refusal(`The crack law must cover one turn, in radians, but its angles span ${rounded(span)}.`, 'law');
  }
  const closed = span < TURN ? [...rows, [first + TURN, rows[0][1], rows[0][2]]] : rows;
  const [stiffness, slope] = [1, 2].map(
    (column) =>
      new TabulatedFunction(
        closed.map((row) => [row[0], row[column]]),
        { variable: 'angle', outside: 'constant' },
      ),
  );
  return (phi, out) => {
    const angle = phi - TURN * Math.floor((phi - first) / TURN);
    out[0] = stiffness.at(angle);
    out[1] = slope.at(angle);
  };
}

/** EI/4D: the unit of a crack law's stiffness, which is found on a bar four diameters long. */
export const crackScale = ({ material, stiffnessDiameter: D, innerDiameter: d }: ShaftElement): number =>
  (material.youngModulus * Math.PI * (D ** 4 - d ** 4)) / (256 * D);

/** The moment that resists a jump of slope d: minus the gradient of the energy scale·k(φ)·|d|²/2. */
export function breathingHinge(crack: Crack, scale: number): { force: BearingForce; closedStiffness: number } {
  const law = crack.law === 'fitted' ? fittedLaw : tabulatedLaw(crack.law);
  const phase = checkedNumber(crack.angleDeg ?? 0, 'angleDeg') * DEGREE;
  const k = new Float64Array(2);
  let stiffest = 0;
  for (let degrees = 0; degrees < 360; degrees++) {
    law(degrees * DEGREE, k);
    stiffest = Math.max(stiffest, k[0]);
  }
  const force: BearingForce = ({ x, y, angle }, moment) => {
    // φ runs from the second rotating axis towards the first.
    law(Math.atan2(x, y) + angle + phase, k);
    moment.fx = -scale * (k[0] * x + (k[1] * y) / 2);
    moment.fy = -scale * (k[0] * y - (k[1] * x) / 2);
  };
  return { force, closedStiffness: scale * stiffest };
}
