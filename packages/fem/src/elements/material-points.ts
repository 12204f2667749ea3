import { Metric } from '@asterion/finite-strain';
import {
  checkElementSize,
  createResponse,
  createStep,
  InputError,
  type Law,
  NOT_GIVEN,
  type PointState,
  type Response,
  rounded,
  type Step,
  type StepStatus,
  startingTemperature,
  type Tensor,
  tensor,
} from '@asterion/kernel';
import type { Position } from '../problem.ts';
import type { ElementState, Region } from './contract.ts';
import type { Sampling } from './sampling.ts';
import { interpolate, type ShapeTable, shapeTable } from './shape-table.ts';

/** The external variables that a problem may give. */
export const CONDITION_NAMES = ['temperature', 'waterContent', 'hydration'] as const;
/** The external variables that are given, one value per node or per point. */
export type NodalConditions = Partial<Record<(typeof CONDITION_NAMES)[number], Float64Array>>;

/** Everything that the law keeps, and in `kept` what the element does, point after point. */
export type PointRecord = Record<'strain' | 'stress' | 'state' | 'memory' | 'kept', Float64Array> & NodalConditions;

/** The law's history at the Gauss points of a region: the last converged record, and the one being tried. */
export class MaterialPoints {
  readonly law: Law;
  readonly sampling: Sampling;
  readonly count: number;
  readonly stateSize: number;
  readonly keptSize: number;
  /** The strain to integrate to: an element writes it before each `integrate`. */
  readonly strain: Tensor = new Float64Array(6);
  /** The point of the last `integrate`, and what the law was given there. */
  point = 0;
  readonly step: Step;
  /** The law's answer to the last `integrate`. */
  readonly response: Response;
  converged: PointRecord;
  private trial: PointRecord;
  private readonly region: Region;
  private readonly metric = new Metric();
  private readonly shapes: ShapeTable;

  constructor(region: Region, sampling: Sampling, keptSize = 0) {
    this.keptSize = keptSize;
    this.region = region;
    this.law = region.law;
    this.sampling = sampling;
    this.count = sampling.weights.length;
    this.shapes = shapeTable(region.cellType, sampling.rule);
    this.step = createStep(this.law);
    this.response = createResponse(this.law);
    this.stateSize = this.step.state.length;
    this.converged = this.createRecord();
    this.trial = this.createRecord();
    this.checkSizes();
    this.setInitialStress();
  }

  /** Runs the law at a point, from its converged record to `strain`. */
  integrate(point: number, wanted: ElementState['wanted']): StepStatus {
    const { step, response, trial, strain, stateSize } = this;
    const memorySize = step.memory.length;
    this.loadStep(point);
    response.wantTangent = wanted === 'tangent';
    const status = this.law.integrate(step, response);
    if (wanted === 'elastic') {
      this.law.elasticTangent(step.end, response.tangent);
      if (this.law.traits.finiteStrain && this.metric.set(strain)) this.metric.pullBack(response.tangent);
    }

    for (let i = 0, k = 6 * point; i < 6; i++, k++) {
      trial.strain[k] = strain[i];
      trial.stress[k] = response.stress[i];
    }
    for (let i = 0; i < stateSize; i++) trial.state[stateSize * point + i] = response.state[i];
    for (let i = 0; i < memorySize; i++) trial.memory[memorySize * point + i] = step.memory[i];
    return status;
  }

  /** Stores `keptSize` values of the element's own, which are accepted or abandoned with the step. */
  keep(point: number, values: Float64Array): void {
    for (let i = 0; i < values.length; i++) this.trial.kept[this.keptSize * point + i] = values[i];
  }

  /** Puts a point's last evaluation, not yet committed, back into `step` and `response`. */
  recall(point: number): void {
    const { response, trial, stateSize } = this;
    for (let i = 0; i < 6; i++) {
      this.strain[i] = trial.strain[6 * point + i];
      response.stress[i] = trial.stress[6 * point + i];
    }
    for (let i = 0; i < stateSize; i++) response.state[i] = trial.state[stateSize * point + i];
    this.loadStep(point);
  }

  /** A view of a point's converged record. */
  stateOf(point: number): PointState {
    const { strain, stress, state, temperature, waterContent, hydration } = this.converged;
    return {
      strain: strain.subarray(6 * point, 6 * point + 6),
      stress: stress.subarray(6 * point, 6 * point + 6),
      state: state.subarray(this.stateSize * point, this.stateSize * (point + 1)),
      conditions: {
        temperature: temperature?.[point] ?? NOT_GIVEN,
        waterContent: waterContent?.[point] ?? NOT_GIVEN,
        hydration: hydration?.[point] ?? NOT_GIVEN,
        elementSize: this.sampling.sizes[Math.floor(point / this.sampling.rule.count)],
      },
    };
  }

  position(point: number): Position {
    const at = (k: number) => this.atPoint(point, this.region.mesh.coordinates, 3, k);
    return [at(0), at(1), at(2)];
  }

  /**
   * Starts a try at a step that ends under the given conditions.
   * `share` is below 1 only on the way from the stress-free temperature to that of time 0.
   */
  beginStep(timeStep: number, conditions: NodalConditions, share: number): void {
    const { converged, trial, count } = this;
    this.step.timeStep = timeStep;
    trial.memory.set(converged.memory);
    for (const name of CONDITION_NAMES) {
      const nodal = conditions[name];
      if (!nodal) continue;
      const origin = (value: number) => (name === 'temperature' ? startingTemperature(this.law, value) : value);
      trial[name] ??= new Float64Array(count);
      const values = trial[name];
      for (let point = 0; point < count; point++) values[point] = this.atPoint(point, nodal, 1, 0);
      converged[name] ??= values.map(origin);
      if (share < 1) values.set(values.map((value) => origin(value) + share * (value - origin(value))));
    }
  }

  /** Accepts the last evaluation of every point. */
  commit(): void {
    [this.converged, this.trial] = [this.trial, this.converged];
  }

  private loadStep(point: number): void {
    const { step, converged, trial, strain, stateSize } = this;
    const { start, end, memory } = step;
    this.point = point;
    for (let i = 0, k = 6 * point; i < 6; i++, k++) {
      step.strain[i] = converged.strain[k];
      step.strainIncrement[i] = strain[i] - converged.strain[k];
      step.stress[i] = converged.stress[k];
    }
    for (let i = 0; i < stateSize; i++) step.state[i] = converged.state[stateSize * point + i];
    for (let i = 0; i < memory.length; i++) memory[i] = trial.memory[memory.length * point + i];
    if (converged.temperature && trial.temperature) {
      start.temperature = converged.temperature[point];
      end.temperature = trial.temperature[point];
    }
    if (converged.waterContent && trial.waterContent) {
      start.waterContent = converged.waterContent[point];
      end.waterContent = trial.waterContent[point];
    }
    if (converged.hydration && trial.hydration) {
      start.hydration = converged.hydration[point];
      end.hydration = trial.hydration[point];
    }
    end.elementSize = this.sampling.sizes[(point / this.sampling.rule.count) | 0];
    start.elementSize = end.elementSize;
  }

  private atPoint(point: number, nodal: Float64Array, stride: number, component: number): number {
    const { values, nodeCount } = this.shapes;
    const element = Math.floor(point / values.length);
    return interpolate(values[point % values.length], this.region.nodes, element * nodeCount, nodal, stride, component);
  }

  private createRecord(): PointRecord {
    const perPoint = (size: number) => new Float64Array(size * this.count);
    return {
      strain: perPoint(6),
      stress: perPoint(6),
      state: perPoint(this.stateSize),
      memory: perPoint(this.step.memory.length),
      kept: perPoint(this.keptSize),
      temperature: undefined,
      waterContent: undefined,
      hydration: undefined,
    };
  }

  private checkSizes(): void {
    const { sizes, rule } = this.sampling;
    if (this.law.traits.largestElementSize === undefined) return;
    const largest = sizes.indexOf(sizes.reduce((most, size) => Math.max(most, size), 0));
    const place = this.position(largest * rule.count).map((x) => rounded(x, 4));
    checkElementSize(this.law.traits, sizes[largest], `The cell near (${place.join(', ')})`);
  }

  private setInitialStress(): void {
    const { initialStress: given, law } = this.region;
    if (!given) return;
    const location = { path: ['initialStress'] };
    if (law.traits.ignoresInitialStress) {
      throw new InputError(`The law ${law.definition.name} takes no initial stress: apply loads instead.`, location);
    }
    for (let point = 0; point < this.count; point++) {
      const stress = tensor(typeof given === 'function' ? given(this.position(point)) : given);
      if (!stress.every(Number.isFinite)) throw new InputError('The initial stress must be finite.', location);
      this.converged.stress.set(stress, 6 * point);
    }
  }
}
