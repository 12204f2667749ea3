import type { StaticProblem, ThermalProblem } from '@asterion/fem';
import type { FlowConditions } from '../conditions.ts';
import type { FlowResult, Passage, Physics } from '../problem.ts';

/** Which changes of the fluid decide whether a step is halved. */
export const STEP_CRITERIA = ['explicit', 'temperature', 'pressure', 'both'] as const;

/** A straight gap in the mesh. It may have an `inlet` and an `outletPressure` of its own. */
export interface MeshedCrack extends Passage, Partial<FlowConditions> {
  readonly name: string;
  /** Two groups of edges whose nodes face each other. */
  readonly lips: readonly [string, string];
  /** A group or a position at the end where the fluid enters. */
  readonly from: string | readonly number[];
  /** The lips cannot overlap, unless this is false or at the nodes of `except`. */
  readonly contact?: boolean | { readonly except: string };
  /**
   * The area over which the solid takes heat from a tortuous crack. `tortuous`, if omitted, conserves energy;
   * `projected` is Code_Aster's choice.
   */
  readonly heatedArea?: 'tortuous' | 'projected';
}

/** Halves a step in which the fluid changes too much. */
export interface StepControl {
  /** `both` if omitted; `explicit` accepts every step. */
  readonly criterion?: (typeof STEP_CRITERIA)[number];
  /** The changes of the fluid in a step that count as 1. */
  readonly temperatureChange?: number;
  readonly pressureChange?: number;
  /** 1 if omitted. */
  readonly tolerance?: number;
  /** Successive halvings; 3 if omitted. */
  readonly maxCuts?: number;
  /** A half step must be longer than this. */
  readonly minStep?: number;
  /** So many steps from the start are accepted as they are; the first always is. */
  readonly uncheckedSteps?: number;
}

/** A plane solid with cracks, in SI units and °C; y points up. An `InputError` leads to the key at fault. */
export interface CoupledProblem
  extends Omit<StaticProblem, 'temperature' | 'control' | 'sensitivities'>,
    FlowConditions {
  readonly thermal: Pick<ThermalProblem, 'materials' | 'loads' | 'theta' | 'lumped'> &
    Required<Pick<ThermalProblem, 'initialTemperature'>>;
  readonly cracks: readonly MeshedCrack[];
  readonly physics: Physics;
  /** Every step is accepted if omitted. */
  readonly stepControl?: StepControl;
}

/** Means over one pair of facing edges; the fluid's load the solid in the next step. */
export interface LipCell {
  /** Of its middle. */
  readonly abscissa: number;
  readonly opening: number;
  readonly wallTemperature: number;
  readonly pressure: number;
  readonly temperature: number;
  readonly velocity: number;
  readonly liquidFraction: number;
  readonly filmCoefficient: number;
  readonly heatFlux: number;
}

/** The flow through one crack at the end of a step. */
export interface CrackState extends Omit<FlowResult, 'profile'> {
  readonly name: string;
  /** Between the lips, without the residual opening. */
  readonly leastOpening: number;
  readonly cells: readonly LipCell[];
}

/** One accepted step. */
export interface CoupledStep {
  readonly time: number;
  readonly cracks: readonly CrackState[];
  /** The largest changes of the fluid since the last step; 0 in the first. */
  readonly temperatureChange: number;
  readonly pressureChange: number;
  /** How many times the step was halved. */
  readonly cuts: number;
}
