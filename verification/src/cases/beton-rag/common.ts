import { COMPONENTS, type Parameters, type Points } from '@asterion/kernel';
import { betonRag } from '@asterion/laws-beton-rag';
import type { PointProblem, PointResult } from '@asterion/material-point';
import type { Values } from '../../case.ts';
import { driven, rowAt } from '../../point.ts';

/** In MPa, days and °C. */
export const BASE = {
  E: 32000,
  NU: 0.2,
  VALE_REF: 20,
  F_T: 3,
  EPS_TRAC: 1.8e-4,
  F_C: 38.3,
  EPS_COMP: 2e-3,
  EPS_0: 0.0035,
  TAU_0: 5,
  W_EAU_0: 1,
  BIOT_EAU: 0,
  K_RS: 89000,
  K_IS: 22000,
  ETA_RS: 156000,
  ETA_IS: 410000,
  K_RD: 42000,
  K_ID: 22000,
  ETA_RD: 117000,
  ETA_ID: 840000,
  BIOT_GEL: 0,
  MODU_GEL: 0,
  VOL_GEL: 0,
  AVANC_LI: 0,
  PARA_CIN: 0,
  SEUIL_SR: 0,
  ENR_AC_G: 0,
};
export const GEL = {
  BIOT_GEL: 0.3,
  MODU_GEL: 27700,
  VOL_GEL: 0.003,
  AVANC_LI: 0.06,
  PARA_CIN: 0.01,
  SEUIL_SR: 0.2,
  ENR_AC_G: 47000,
};
export const WATER = { BIOT_EAU: 0.3, A_VAN_GE: 18, B_VAN_GE: 1.9 };
export const REACTIVE = { ...GEL, ...WATER, E: 38000, NU: 0.13, ALPHA: 1e-5, F_T: 3.7, EPS_TRAC: 2e-4, VALE_REF: 38 };
export const RESTRAINED = { xx: 0, yy: 0, zz: 0, xy: 0, xz: 0, yz: 0 };

export const PACKAGE = 'laws-beton-rag';
export const CLOSED_FORM = "Closed forms of the model in Code_Aster's manual R7.01.26";

export const concrete = (changes: Parameters) => betonRag.create({ ...BASE, ...changes });

/** The results depend on the steps, so none may be cut. */
export const run = (changes: Parameters, problem: Omit<PointProblem, 'law'>): PointResult =>
  driven({ law: concrete(changes), temperature: 20, waterContent: 1, newton: { maxCuts: 0 }, ...problem });

export const history = (times: readonly number[], values: readonly number[]): Points =>
  times.map((time, i) => [time, values[i]]);

/** The six strains, from a row for each time. */
export const strainPath = (times: readonly number[], rows: readonly (readonly number[])[], unit: number) =>
  Object.fromEntries(
    COMPONENTS.map((component, i) => [
      component,
      history(
        times,
        rows.map((row) => unit * row[i]),
      ),
    ]),
  );

const SHORT_NAMES = {
  advancement: 'a',
  gel_pressure: 'pg',
  water_pressure: 'pw',
  compressive_damage: 'dc',
  tensile_damage: 'dt',
  swelling: 'vd',
  effective_stress: 'eff',
  tensile_threshold: 'thr',
  irreversible_creep_volume: 'e2_vol',
  reversible_creep: 'e1',
};

/** Under the names that the checks use. */
export function shortened(row: Values): Values {
  const shorten = (name: string) => {
    const [long = '', short = ''] = Object.entries(SHORT_NAMES).find(([long]) => name.startsWith(long)) ?? [];
    return name.replace(long, short);
  };
  return Object.fromEntries(Object.entries(row).map(([name, value]) => [shorten(name), value]));
}

export function valuesAt(result: PointResult, time = result.column('time').at(-1) ?? 0): Values {
  const row = rowAt(result, time);
  const vol = row.eps_xx + row.eps_yy + row.eps_zz;
  return { ...shortened(row), vol, dev: row.eps_xx - row.eps_yy, trace: row.sig_xx + row.sig_yy + row.sig_zz };
}
