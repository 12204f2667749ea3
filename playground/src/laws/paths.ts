import { InputError, type Law, type Parameters, type Points, readParameters, rounded, within } from '@asterion/kernel';
import type { PointProblem } from '@asterion/material-point';
import { constant } from '../form/describe.ts';
import { SURROUNDINGS } from './surroundings.ts';

export const PATH_SETTINGS = {
  amplitude: constant('largest strain', {}, { above: 0 }, [2e-5, 0.1]),
  strain: constant('strain that is held; tension is positive', {}, {}, [-0.01, 0.01]),
  stress: constant('stress that is held; tension is positive', { stress: 1 }, {}, [-100, 100]),
  confinement: constant('lateral pressure, applied at time 0', { stress: 1 }, { atLeast: 0 }, [0.1, 1000]),
  cycles: constant('number of cycles', {}, { atLeast: 1, atMost: 100 }, [2, 28]),
  duration: constant('of the whole path', { time: 1 }, { above: 0 }, [0.01, 1e5]),
};
export type Setting = keyof typeof PATH_SETTINGS;
type Settings = Readonly<Record<Setting, number>>;

export interface Path {
  readonly title: string;
  readonly settings: readonly Setting[];
  /** The component that is driven, and by what. */
  readonly component: 'xx' | 'xy';
  readonly control: 'strain' | 'stress';
  /** The sense of the first loading. */
  readonly sign: 1 | -1;
  /** The driven value at the ends of legs of equal duration, from 0; a hold is reached in a hundredth of the time. */
  legs(settings: Settings): number[];
  readonly isHold?: true;
}

const axial = { component: 'xx', control: 'strain', sign: 1 } as const;
const repeated = (cycles: number, legs: (share: number) => number[]) =>
  Array.from({ length: cycles }, (_, i) => legs((i + 1) / cycles)).flat();
const reversed = ({ amplitude, cycles }: Settings) => repeated(cycles, () => [amplitude, 0, -amplitude, 0]);
const MONOTONIC = ['amplitude', 'duration'] as const;
const CYCLIC = ['amplitude', 'cycles', 'duration'] as const;

const paths = {
  tension: { ...axial, title: 'Tension', settings: MONOTONIC, legs: ({ amplitude }) => [amplitude] },
  compression: { ...axial, sign: -1, title: 'Compression', settings: MONOTONIC, legs: ({ amplitude }) => [-amplitude] },
  cycles: { ...axial, title: 'Tension-compression cycles', settings: CYCLIC, legs: reversed },
  reloading: {
    ...axial,
    title: 'Tension with unloadings',
    settings: CYCLIC,
    legs: ({ amplitude, cycles }) => repeated(cycles, (share) => [share * amplitude, 0]).slice(0, -1),
  },
  shear: { ...axial, component: 'xy', title: 'Shear cycles', settings: CYCLIC, legs: reversed },
  confined: {
    ...axial,
    sign: -1,
    title: 'Confined compression',
    settings: ['amplitude', 'confinement', 'duration'],
    legs: ({ amplitude }) => [-amplitude],
  },
  creep: {
    ...axial,
    control: 'stress',
    isHold: true,
    title: 'Creep: hold a stress',
    settings: ['stress', 'duration'],
    legs: ({ stress }) => [stress, stress],
  },
  relaxation: {
    ...axial,
    isHold: true,
    title: 'Relaxation: hold a strain',
    settings: ['strain', 'duration'],
    legs: ({ strain }) => [strain, strain],
  },
} satisfies Record<string, Path>;

export type PathName = keyof typeof paths;
export const PATHS: Readonly<Record<PathName, Path>> = paths;

export interface Test {
  readonly path: PathName;
  readonly settings: Parameters;
  readonly surroundings: Parameters;
}

/** The keys of a material-point study, but for its material. */
export type Loading = Omit<PointProblem, 'law'>;

const STEPS = 640;
const LEAST_STEPS_PER_LEG = 12;
const RAMP_SHARE = 0.01;

/** An incompressible law gives no mean stress: it is strained at constant volume, and its lateral stress is not free. */
export const isIncompressible = (law: Law): boolean => law.traits.volume === 'constant';

export function loadingOf(law: Law, { path: name, settings: given, surroundings }: Test): Loading {
  const path = PATHS[name];
  const used = Object.fromEntries(path.settings.map((setting) => [setting, PATH_SETTINGS[setting]]));
  const settings = within(['settings'], () => readParameters(used, given, wholeCycles));
  const { duration, confinement } = settings;
  const values = path.legs(settings);
  const points: Points = [
    [0, 0],
    ...values.map((value, i): [number, number] => {
      const share = path.isHold && i === 0 ? RAMP_SHARE : (i + 1) / values.length;
      return [rounded(share * duration, 12), rounded(value, 12)];
    }),
  ];
  const steps = Math.max(Math.round(STEPS / values.length), LEAST_STEPS_PER_LEG);
  const scaled = (factor: number) => points.map(([time, value]) => [time, factor * value || 0] as const);
  const loading: Loading = {
    times: points.slice(1).map(([to]) => ({ to, steps })),
    [path.control]: { [path.component]: points },
    ...within(['surroundings'], () => externalVariables(surroundings, duration)),
  };
  if (isIncompressible(law)) {
    if (path.control === 'stress' || confinement !== undefined) {
      throw new InputError(
        'This law is incompressible and gives no mean stress: choose a path that imposes strains alone.',
        { path: ['path'] },
      );
    }
    const lateral = path.component === 'xx' ? scaled(-0.5) : 0;
    return { ...loading, strain: { xx: 0, yy: lateral, zz: lateral, ...loading.strain } };
  }
  if (confinement === undefined) return loading;
  return { ...loading, stress: { yy: -confinement, zz: -confinement } };
}

function wholeCycles(checked: object): Settings {
  const settings = checked as Settings;
  if (Number.isInteger(settings.cycles ?? 1)) return settings;
  throw new InputError(`cycles must be a whole number; got ${settings.cycles}.`, { path: ['cycles'] });
}

function externalVariables(given: Parameters, duration: number): Partial<Loading> {
  return readParameters(SURROUNDINGS, given, ({ finalTemperature, ...constants }) => {
    const { temperature } = constants;
    if (finalTemperature === undefined) return constants;
    if (temperature === undefined) {
      throw new InputError('A final temperature needs a temperature to start from: add it.', {
        path: ['finalTemperature'],
      });
    }
    return {
      ...constants,
      temperature: [
        [0, temperature],
        [duration, finalTemperature],
      ],
    };
  });
}
