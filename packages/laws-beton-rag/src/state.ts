import { COMPONENTS, type Dimension, type StateVariable, stateSize } from '@asterion/kernel';

const STRESS = { stress: 1 };
/** Each creeps by itself: the trace of the strain, then twice each component of its deviator. */
const CHANNELS = ['volume', ...COMPONENTS];

const scalar = (name: string, meaning: string, dimension: Dimension = {}): StateVariable => ({
  name,
  meaning,
  kind: 'scalar',
  dimension,
});
const tensor = (name: string, meaning: string, dimension: Dimension = {}): StateVariable => ({
  name,
  meaning,
  kind: 'tensor',
  dimension,
});

const VARIABLES = [
  ...CHANNELS.flatMap((channel) => [
    scalar(`reversible_creep_${channel}`, 'reversible creep strain'),
    scalar(`irreversible_creep_${channel}`, 'irreversible creep strain'),
  ]),
  tensor('tensile_damage', 'orthotropic damage by cracking'),
  scalar('compressive_damage', 'isotropic damage by crushing'),
  tensor('tensile_threshold', 'largest effective tension reached', STRESS),
  scalar('compressive_threshold', 'largest Drucker-Prager stress reached', STRESS),
  scalar('water_pressure', 'pore pressure, negative for a suction', STRESS),
  scalar('gel_pressure', 'pressure of the gel at the middle of the step', STRESS),
  scalar('advancement', 'advancement of the reaction, from 0 to 1'),
  ...CHANNELS.flatMap((channel) => [
    scalar(`least_creep_${channel}`, 'least irreversible creep strain reached'),
    scalar(`greatest_creep_${channel}`, 'greatest irreversible creep strain reached'),
  ]),
  tensor('effective_stress', 'stress of the undamaged skeleton', STRESS),
  tensor('swelling', 'irreversible strain of the cracks that the gel opens'),
  tensor('crack_index', '−ln(1 − tensile damage)'),
  scalar('crush_index', '−ln(1 − compressive damage)'),
  scalar('gel_stress', 'gel pressure times its Biot coefficient', STRESS),
];

const place = (index: number) => stateSize(VARIABLES.slice(0, index));
const placeOf = (name: string) => place(VARIABLES.findIndex((variable) => variable.name === name));

/** In Code_Aster's order. */
export const STATE: readonly StateVariable[] = VARIABLES.map((variable, i) => ({
  ...variable,
  asterNumber: place(i) + 1,
}));

/** A pair for each channel. */
export const CREEP = placeOf('reversible_creep_volume');
export const CREEP_EXTREMES = placeOf('least_creep_volume');
export const TENSILE_DAMAGE = placeOf('tensile_damage');
export const COMPRESSIVE_DAMAGE = placeOf('compressive_damage');
export const TENSILE_THRESHOLD = placeOf('tensile_threshold');
export const COMPRESSIVE_THRESHOLD = placeOf('compressive_threshold');
export const WATER_PRESSURE = placeOf('water_pressure');
export const GEL_PRESSURE = placeOf('gel_pressure');
export const ADVANCEMENT = placeOf('advancement');
export const EFFECTIVE_STRESS = placeOf('effective_stress');
export const SWELLING = placeOf('swelling');
export const CRACK_INDEX = placeOf('crack_index');
export const CRUSH_INDEX = placeOf('crush_index');
export const GEL_STRESS = placeOf('gel_stress');
