import { contract, InputError, type Law, type Response, type Step, type Tensor, ThermalStrain } from '@asterion/kernel';
import { norm } from '@asterion/kernel/vectors';
import type { Equation } from './equations.ts';
import type { Integrator } from './integrator.ts';
import { LinearSystem } from './linear-system.ts';
import type { PointSettings } from './problem.ts';

const MOST_HALVINGS = 8;
/** A correction is at most this many times the increment so far, lest it leap to a broken, stress-free state. */
const MOST_GROWTH = 3;
const ROUND_OFF = 1e-14;
const DIFFERENCE = 1e-7;

/**
 * Finds the strain increment of one step that meets six equations in strain and stress. It starts from the elastic
 * answer, since a plastic tangent overshoots on unloading, and goes on by damped Newton steps. Where the tangent is
 * singular or leads nowhere, it takes elastic steps of growing length.
 */
export class MixedStep {
  /** Of all steps so far. */
  iterations = 0;
  private readonly law: Law;
  private readonly integrator: Integrator;
  private readonly equations: readonly Equation[];
  private readonly settings: PointSettings;
  private readonly system: LinearSystem;
  private readonly thermal: ThermalStrain;
  private readonly elastic = new Float64Array(36);
  /** They make each residual a strain. */
  private readonly rowScales = new Float64Array(6);
  private readonly residual = new Float64Array(6);
  private readonly direction = new Float64Array(6);
  private readonly origin = new Float64Array(6);
  private readonly lastElastic = new Float64Array(6);
  private stiffness = Number.NaN;
  private reach = 1;

  constructor(law: Law, integrator: Integrator, equations: readonly Equation[], settings: PointSettings) {
    this.law = law;
    this.integrator = integrator;
    this.equations = equations;
    this.settings = settings;
    this.system = new LinearSystem(equations);
    this.thermal = new ThermalStrain(law);
  }

  /** Writes the increment into `step` and the law's answer into `response`. False if there is none to be found. */
  solve(step: Step, response: Response, values: Float64Array): boolean {
    const { tolerance, maxIterations } = this.settings;
    this.predict(step, values);
    // Fixed before iterating: the huge strains beyond a limit load must not loosen the test.
    const predicted = norm(step.strainIncrement);
    let valid = this.evaluate(step, response, values);
    // The first residual is the only scale of a stress-free point that an inner pressure moves.
    const size = Math.max(predicted, norm(this.residual)) + norm(step.stress) / this.stiffness;
    const floor = tolerance * size + ROUND_OFF * norm(step.strain);
    this.lastElastic.fill(0);
    for (let iteration = 0; valid; iteration++) {
      if (norm(this.residual) <= floor + (tolerance * norm(response.stress)) / this.stiffness) return true;
      if (iteration === maxIterations) break;
      this.iterations++;
      valid = this.newtonStep(step, response, values) || this.elasticStep(step, response, values);
    }
    return false;
  }

  private predict(step: Step, values: Float64Array): void {
    const { elastic, thermal, direction, equations } = this;
    this.law.elasticTangent(step.end, elastic);
    this.stiffness = elastic[0];
    for (let i = 0; i < 6; i++)
      this.rowScales[i] = 1 / (norm(equations[i].strain) + this.stiffness * norm(equations[i].stress));
    thermal.setStep(step);
    step.strainIncrement.fill(0).fill(thermal.end - thermal.start, 0, 3);
    this.measure(step, step.stress, values);
    if (!this.aim(elastic)) {
      const message =
        'The imposed components and the relations do not fix the strain: one repeats or contradicts others.';
      throw new InputError(message, { path: ['relations'] });
    }
    for (let i = 0; i < 6; i++) step.strainIncrement[i] += direction[i];
  }

  /** False, with the increment as it was, unless the residual falls. */
  private newtonStep(step: Step, response: Response, values: Float64Array): boolean {
    const before = norm(this.residual);
    const size = Math.max(norm(step.strainIncrement), before);
    this.origin.set(step.strainIncrement);
    // Near rest the increment vanishes, and a difference must still stand above the round-off of the total strain.
    const h = DIFFERENCE * (size + norm(response.stress) / this.stiffness) + 1e4 * ROUND_OFF * norm(step.strain);
    if (!this.aim(this.integrator.derivative(step, response, h))) return false;
    let length = Math.min(1, (MOST_GROWTH * size) / norm(this.direction));
    for (let halving = 0; halving <= MOST_HALVINGS; halving++, length /= 2) {
      if (this.move(length, step, response, values) && norm(this.residual) < (1 - 1e-4 * length) * before) return true;
    }
    this.move(0, step, response, values);
    return false;
  }

  /** Doubles its length while the residual keeps its direction, to cross a plateau such as the apex of a cone. */
  private elasticStep(step: Step, response: Response, values: Float64Array): boolean {
    const { direction, lastElastic } = this;
    this.aim(this.elastic);
    const persists = contract(direction, lastElastic) > 0.9 * norm(direction) * norm(lastElastic);
    this.reach = persists ? 2 * this.reach : 1;
    lastElastic.set(direction);
    return this.move(this.reach, step, response, values);
  }

  private aim(tangent: Float64Array): boolean {
    this.direction.set(this.residual);
    return this.system.solve(tangent, this.rowScales, this.direction);
  }

  private move(length: number, step: Step, response: Response, values: Float64Array): boolean {
    for (let i = 0; i < 6; i++) step.strainIncrement[i] = this.origin[i] + length * this.direction[i];
    return this.evaluate(step, response, values);
  }

  private evaluate(step: Step, response: Response, values: Float64Array): boolean {
    if (!this.integrator.integrate(step, response)) return false;
    this.measure(step, response.stress, values);
    return true;
  }

  private measure({ strain, strainIncrement }: Step, stress: Tensor, values: Float64Array): void {
    for (let i = 0; i < 6; i++) {
      const { strain: a, stress: b } = this.equations[i];
      const gap = values[i] - contract(a, strain) - contract(a, strainIncrement) - contract(b, stress);
      this.residual[i] = this.rowScales[i] * gap;
    }
  }
}
