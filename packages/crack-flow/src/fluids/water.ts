import { PhaseState } from '@asterion/water-steam';
import { Fluid } from './fluid.ts';
import { boilingPoint, describeWater, setLiquid, setVapour } from './phases.ts';

/** The rise of the level while the liquid boils away. */
export const BOILING_SPAN = 500;
/** Nearer the critical point, a liquid bears too little superheat for a frozen model. */
const HOTTEST_METASTABLE = 623.15;

/**
 * Water and its vapour. The quality stays at `leastQuality` until the pressure falls to `boilingRatio` times the
 * liquid's saturation pressure; 0 and 1 give the equilibrium model.
 */
export class Water extends Fluid {
  readonly airFraction = 0;
  private readonly boilingRatio: number;
  private readonly leastQuality: number;
  private readonly water = new PhaseState();
  private readonly steam = new PhaseState();

  constructor(boilingRatio: number, leastQuality: number) {
    super();
    this.boilingRatio = boilingRatio;
    this.leastQuality = leastQuality;
  }

  set(p: number, level: number): void {
    const { water, steam, leastQuality, boilingRatio } = this;
    const saturated = boilingPoint(p);
    const boiling =
      boilingRatio === 1
        ? saturated
        : Math.max(saturated, Math.min(boilingPoint(p / boilingRatio), HOTTEST_METASTABLE));
    const boiled = (level - boiling) / BOILING_SPAN;
    const x = boiled >= 1 ? 1 : leastQuality + (1 - leastQuality) * Math.max(boiled, 0);
    const superheat = Math.max(level - boiling - BOILING_SPAN, 0);
    this.regime = boiled <= 0 ? 0 : boiled < 1 ? 1 : 2;
    this.gasFraction = x;
    this.temperature = x < 1 ? Math.min(level, boiling) : saturated + superheat;
    this.volume = 0;
    this.enthalpy = 0;
    if (x < 1) {
      setLiquid(p, this.temperature, water);
      this.add(1 - x, water);
    }
    if (x > 0) {
      setVapour(p, saturated + superheat, steam);
      this.add(x, steam);
    }
  }

  describePhases(): void {
    if (this.gasFraction < 1) describeWater(this.water, this.liquid);
    if (this.gasFraction > 0) describeWater(this.steam, this.gas);
  }

  private add(share: number, phase: PhaseState): void {
    this.volume += share * phase.volume;
    this.enthalpy += share * phase.enthalpy;
  }
}
