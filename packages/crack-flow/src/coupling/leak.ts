import { AnalysisError, checkedChoice, InputError, inRange, type Points, rounded, within } from '@asterion/kernel';
import { checkFlowHistory, conditionsAt } from '../conditions.ts';
import type { FlowPoint, GivenCrack } from '../problem.ts';
import { solveCrackFlow } from '../solve.ts';
import { WALL_TEMPERATURES } from '../wall.ts';
import { Lips } from './lips.ts';
import type { CoupledProblem, CrackState, LipCell, MeshedCrack } from './problem.ts';

/** One crack of a coupled problem: from the fields of the solid to the flow between its lips. */
export class Leak {
  readonly crack: MeshedCrack;
  readonly lips: Lips;
  /** The fluid's wall area over the solid's. */
  readonly areaRatio: number;
  private readonly given: Pick<CoupledProblem, 'inlet' | 'outletPressure' | 'physics'>;

  constructor(problem: CoupledProblem, index: number, instants: readonly number[]) {
    const crack = problem.cracks[index];
    const {
      inlet = problem.inlet,
      outletPressure = problem.outletPressure,
      heatedArea = 'tortuous',
      tortuosity = 1,
    } = crack;
    const path = ['cracks', index];
    this.crack = crack;
    this.given = { inlet, outletPressure, physics: problem.physics };
    this.lips = within(path, () => new Lips(problem.mesh, crack));
    this.areaRatio =
      within(path, () => checkedChoice(heatedArea, 'heatedArea', ['tortuous', 'projected'])) === 'tortuous'
        ? 1 / tortuosity
        : 1;
    try {
      // The opening and the wall temperature are not known yet: any will do.
      checkFlowHistory({ ...this.given, crack: this.withOpening(1e-4), wall: { temperature: 20 } }, instants);
    } catch (error) {
      if (error instanceof InputError) {
        const [key, ...rest] = error.path;
        if (key === 'crack') error.path = [...path, ...rest];
        else if (crack[key as keyof MeshedCrack] !== undefined) error.path = [...path, ...error.path];
      }
      throw error;
    }
  }

  solve(time: number, displacement: Float64Array, temperature: Float64Array): CrackState {
    const {
      lips,
      crack: { name, residualOpening = 0 },
    } = this;
    const z = lips.abscissas;
    const along = (values: readonly number[]): Points => values.map((value, i) => [z[i], value]);
    const gaps = lips.gaps(displacement);
    const wall = lips.means(temperature);
    const leastOpening = Math.min(...gaps);
    const where = `At time ${time}, in the crack "${name}"`;
    // Lips in contact are apart by round-off.
    if (leastOpening < 1e-12 && residualOpening === 0)
      throw new AnalysisError(`${where}, the lips are shut: give it a residualOpening.`);
    const stray = wall.find((value) => !inRange(value, WALL_TEMPERATURES));
    if (stray !== undefined) {
      throw new AnalysisError(
        `${where}, the lips reach ${rounded(stray)} °C, outside 0 to 700 °C. If this is an overshoot, set thermal.lumped or take shorter steps.`,
      );
    }
    try {
      const { profile, ...flow } = solveCrackFlow({
        ...conditionsAt(this.given, time),
        physics: this.given.physics,
        crack: this.withOpening(along(gaps.map((gap) => Math.max(gap, residualOpening)))),
        wall: { temperature: along(wall) },
      });
      const cells = z.slice(1).map(
        (end, i): LipCell => ({
          abscissa: (z[i] + end) / 2,
          wallTemperature: (wall[i] + wall[i + 1]) / 2,
          ...meansOf(profile.filter(({ abscissa }) => abscissa >= z[i] && abscissa <= end)),
        }),
      );
      return { name, ...flow, leastOpening, cells };
    } catch (error) {
      if (error instanceof AnalysisError || error instanceof InputError)
        throw new AnalysisError(`${where}: ${error.message}`);
      throw error;
    }
  }

  private withOpening(opening: GivenCrack['opening']): GivenCrack {
    return { ...this.crack, length: this.lips.length, angle: this.lips.angle, opening };
  }
}

function meansOf(points: readonly FlowPoint[]): Omit<LipCell, 'abscissa' | 'wallTemperature'> {
  const length = points[points.length - 1].abscissa - points[0].abscissa;
  const mean = (key: keyof FlowPoint) => {
    let sum = 0;
    for (let i = 1; i < points.length; i++)
      sum += (points[i].abscissa - points[i - 1].abscissa) * (points[i][key] + points[i - 1][key]);
    return sum / (2 * length);
  };
  return {
    opening: mean('opening'),
    pressure: mean('pressure'),
    temperature: mean('temperature'),
    velocity: mean('velocity'),
    liquidFraction: mean('liquidFraction'),
    filmCoefficient: mean('filmCoefficient'),
    heatFlux: mean('heatFlux'),
  };
}
