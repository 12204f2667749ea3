import type { Duct, Station } from './duct.ts';

// As shares of the length. A step that fails at the shortest means that the flow is choked.
const SHORTEST_STEP = 1e-8;
const SHORTEST_AT_JUMP = 1e-6;
const MOST_FAILURES = 300;
/** In kelvins: it weighs as much as a change of the volume by a factor e. */
const TEMPERATURE_SCALE = 60;

const logRatio = (a: number, b: number) => (a === b ? 0 : Math.abs(Math.log(a / b)));

/**
 * The stations from the inlet to the last of `knots`, or to where the flow chokes. Each step changes the volume and the
 * coefficients by about `resolution`.
 */
export function march(duct: Duct, knots: readonly number[], resolution: number): Station[] {
  const length = knots[knots.length - 1];
  const stations = [duct.start];
  let from = duct.start;
  let stride = (length * resolution) / 8;
  let failures = 0;
  for (const knot of knots) {
    while (from.z < knot) {
      const z = from.z + 1.01 * stride < knot ? from.z + stride : knot;
      const taken = z - from.z;
      const step = duct.step(from, z);
      if (!step) {
        if (taken < SHORTEST_STEP * length || ++failures > MOST_FAILURES) return stations;
        stride = taken / 4;
        continue;
      }
      const { guess, to } = step;
      const smooth = changeOfState(from, to);
      // The guess counts too: if it alone lands beyond a jump, the step has used the wrong coefficients.
      const abrupt = Math.max(
        changeOfCoefficients(from, guess, resolution),
        changeOfCoefficients(from, to, resolution),
      );
      // The floor rises with the count, lest a flow that slides along a jump take steps without end.
      const floor = length * (1 + (stations.length / 100) ** 2);
      const ideal = Math.min(
        Math.max((taken * resolution) / smooth, SHORTEST_STEP * floor),
        Math.max((taken * resolution) / abrupt, SHORTEST_AT_JUMP * floor),
      );
      stride = Math.min(ideal, 3 * stride, (length * resolution) / 2);
      if (ideal < taken / 2) continue;
      stations.push(to);
      from = to;
    }
  }
  return stations;
}

function changeOfState(from: Station, to: Station): number {
  return Math.max(logRatio(to.volume, from.volume), Math.abs(to.temperature - from.temperature) / TEMPERATURE_SCALE);
}

function changeOfCoefficients(from: Station, to: Station, resolution: number): number {
  return Math.max(
    logRatio(to.massFlux, from.massFlux),
    logRatio(to.drag, from.drag),
    logRatio(to.exchange, from.exchange) / 2,
    // So that the heat flux is resolved as it decays, down to an overheat of about a kelvin.
    Math.abs(Math.asinh(to.overheat) - Math.asinh(from.overheat)) / 5,
    to.regime === from.regime ? 0 : 8 * resolution,
  );
}
