import {
  congestion,
  type Design,
  Designer,
  type DesignParameters,
  type Forces,
  type Section,
} from '@asterion/reinforcement';
import type { Values } from '../../case.ts';
import { prefixed, suffixed, withRegressions } from '../../values.ts';

export const UPSTREAM_FAULTS =
  'Rows named upstream record faults of Code_Aster, which are not copied: they differ on purpose.';

export const coverOf = (distance: number) => ({ top: distance, bottom: distance });
const plate = { thickness: 0.2, cover: coverOf(0.04), checks: [] };

export const customUltimate = (steel: number, concrete: number): DesignParameters => ({
  ...plate,
  code: 'custom',
  limitState: 'uls',
  concrete: { designStress: concrete, ultimateStrain: 0.0035 },
  steel: { designStress: steel, ultimateStrain: 0.01, youngModulus: 210e9 },
});

export const service = (
  code: DesignParameters['code'],
  steel: number,
  concrete: number,
  modularRatio: number,
): DesignParameters => ({
  ...plate,
  code,
  limitState: 'sls',
  concrete: { fck: 35e6, stressLimit: concrete },
  steel: { stressLimit: steel },
  modularRatio,
});

export const EC2: DesignParameters = {
  ...plate,
  code: 'ec2',
  limitState: 'uls',
  concrete: { fck: 35e6 },
  steel: { fyk: 500e6 },
};

/** In the order nxx, nyy, nxy, mxx, myy, mxy, qx, qy; those left out are zero. */
export function forcesOf(list: readonly number[], factor = 1): Forces {
  const [nxx = 0, nyy = 0, nxy = 0, mxx = 0, myy = 0, mxy = 0, qx = 0, qy = 0] = list.map((value) => factor * value);
  return { nxx, nyy, nxy, mxx, myy, mxy, qx, qy };
}

/** From kN/m and kN·m/m. */
export const kilo = ({
  nxx = 0,
  nyy = 0,
  nxy = 0,
  mxx = 0,
  myy = 0,
  mxy = 0,
  qx = 0,
  qy = 0,
}: Partial<Forces>): Forces => forcesOf([nxx, nyy, nxy, mxx, myy, mxy, qx, qy], 1e3);

/** Under Code_Aster's names. */
export function valuesOf({ steel }: Design, section: Section): Values {
  if (!steel) return { fails: 1 };
  const { xBottom: dnsxi, xTop: dnsxs, yBottom: dnsyi, yTop: dnsys, shear: dnst = Number.NaN } = steel;
  const { mass: dnsvol, index: construc } = congestion(section, steel, { density: 7800 });
  return {
    fails: 0,
    dnsxi,
    dnsxs,
    dnsyi,
    dnsys,
    dnst,
    dnsvol,
    construc,
    sigmbe: steel.concreteStress,
    epsibe: steel.concreteStrain,
  };
}

export function designed(parameters: DesignParameters, points: Readonly<Record<string, Forces>>): Values {
  const designer = new Designer(parameters);
  const values = Object.entries(points).map(([name, forces]) =>
    prefixed(name, valuesOf(designer.design(forces), designer.section)),
  );
  return Object.assign({}, ...values);
}

/** The same values under the names of the other references that they are held against. */
export const withAliases = (values: Values): Values => ({
  ...withRegressions(values),
  ...prefixed('upstream', values),
  ...suffixed(values, 'ref'),
});
