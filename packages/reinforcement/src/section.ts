import { checkedChoice, checkedNumber, InputError, within } from '@asterion/kernel';
import { bounded, type DesignValues, designValuesOf } from './materials.ts';
import { CHECKS, type CheckName, type DesignParameters, type NationalAnnex, RECOMMENDED } from './parameters.ts';

/** Checked parameters, with every default filled in. */
export interface Section extends DesignValues {
  readonly code: DesignParameters['code'];
  readonly isUltimate: boolean;
  readonly thickness: number;
  readonly topCover: number;
  readonly bottomCover: number;
  /** Those that are made. */
  readonly checks: ReadonlySet<CheckName>;
  /** Those that belong to this limit state and are not made. */
  readonly omittedChecks: readonly CheckName[];
  readonly isLeastX: boolean;
  readonly isWall: boolean;
  readonly axialForceInShear: boolean;
  readonly crack: { readonly width: number; readonly barDiameter: number; readonly isLongTerm: boolean };
  readonly annex: NationalAnnex;
}

const AT_SERVICE: readonly CheckName[] = ['minimum-steel', 'maximum-steel', 'crack-width'];

function checkChoices(parameters: DesignParameters): void {
  const { code, limitState, situation, split, member, steel, crack, checks = [], annex = {} } = parameters;
  checkedChoice(code, 'code', ['ec2', 'bael91', 'custom']);
  checkedChoice(limitState, 'limitState', ['uls', 'sls']);
  checkedChoice(situation ?? 'persistent', 'situation', ['persistent', 'accidental']);
  checkedChoice(split ?? 'centred', 'split', ['centred', 'least-x']);
  checkedChoice(member ?? 'slab', 'member', ['slab', 'wall']);
  within(['steel'], () => checkedChoice(steel.ductility ?? 'B', 'ductility', ['A', 'B', 'C']));
  within(['crack'], () => checkedChoice(crack?.duration ?? 'long', 'duration', ['long', 'short']));
  for (const check of checks) checkedChoice(check, 'checks', CHECKS);
  for (const name of Object.keys(annex)) checkedChoice(name, 'annex', Object.keys(RECOMMENDED));
}

function checksOf({ code, limitState, concrete, steel, checks }: DesignParameters) {
  const relevant = limitState === 'uls' ? CHECKS.filter((check) => check !== 'crack-width') : AT_SERVICE;
  const needsStrengths = (check: CheckName) => ['minimum-steel', 'shear-without-links', 'crack-width'].includes(check);
  const isPossible = (check: CheckName) =>
    code !== 'custom' || !needsStrengths(check) || (concrete.fck !== undefined && steel.fyk !== undefined);
  const made = relevant.filter((check) => checks?.includes(check) ?? isPossible(check));
  const impossible = made.find((check) => !isPossible(check));
  if (impossible)
    throw new InputError(`The check ${impossible} needs concrete.fck and steel.fyk: add them.`, { path: ['checks'] });
  return { checks: new Set(made), omittedChecks: relevant.filter((check) => !made.includes(check)) };
}

function checkThickness(thickness: number, cover: DesignParameters['cover']): void {
  bounded(thickness, ['thickness'], 0.01, 20, 'm');
  for (const face of ['top', 'bottom'] as const) {
    if (Number.isFinite(cover[face]) && cover[face] > 0 && cover[face] < thickness / 2) continue;
    throw new InputError(
      `The ${face} cover, ${cover[face]}, must be above 0 and below half the thickness, ${thickness / 2}. Give both in metres.`,
      { path: ['cover', face] },
    );
  }
}

export function sectionOf(parameters: DesignParameters): Section {
  const { code, thickness, cover, crack = {} } = parameters;
  checkChoices(parameters);
  checkThickness(thickness, cover);
  const annex = { ...RECOMMENDED };
  for (const name of Object.keys(annex) as (keyof NationalAnnex)[]) {
    const [low, high] = name === 'maxCotTheta' ? [1, 3] : name === 'strutFactor' ? [0.1, 1] : [0, 10 * annex[name]];
    annex[name] = bounded(parameters.annex?.[name] ?? annex[name], ['annex', name], low, high);
  }
  const largestBar = 2 * Math.min(cover.top, cover.bottom, 0.03);
  return {
    ...designValuesOf(parameters),
    ...checksOf(parameters),
    code,
    isUltimate: parameters.limitState === 'uls',
    thickness,
    topCover: cover.top,
    bottomCover: cover.bottom,
    isLeastX: parameters.split === 'least-x',
    isWall: parameters.member === 'wall',
    axialForceInShear: parameters.axialForceInShear ?? false,
    crack: {
      width: bounded(crack.width ?? 3e-4, ['crack', 'width'], 1e-5, 2e-3, 'm'),
      barDiameter: within(['crack'], () =>
        checkedNumber(
          crack.barDiameter ?? Math.min(0.016, largestBar),
          'barDiameter',
          { above: 0, atMost: largestBar },
          'm',
        ),
      ),
      isLongTerm: crack.duration !== 'short',
    },
    annex,
  };
}
