import { InputError, unknownName } from '@asterion/kernel';
import { bounded, type Materials, materialsOf } from './materials.ts';
import { CHECKS, type Check, type DesignParameters, type NationalAnnex, RECOMMENDED } from './parameters.ts';

/** Checked parameters, with every default filled in. */
export interface Section extends Materials {
  readonly code: DesignParameters['code'];
  readonly isUltimate: boolean;
  readonly thickness: number;
  readonly topCover: number;
  readonly bottomCover: number;
  /** Those that are made. */
  readonly checks: ReadonlySet<Check>;
  /** Those that belong to this limit state and are not made. */
  readonly omittedChecks: readonly Check[];
  readonly isLeastX: boolean;
  readonly isWall: boolean;
  readonly axialForceInShear: boolean;
  readonly crack: { readonly width: number; readonly barDiameter: number; readonly isLongTerm: boolean };
  readonly annex: NationalAnnex;
}

const AT_SERVICE: readonly Check[] = ['minimum-steel', 'maximum-steel', 'crack-width'];

function checkChoices({
  code,
  limitState,
  situation,
  split,
  member,
  steel,
  crack,
  checks = [],
  annex = {},
}: DesignParameters) {
  const choices: [string, string | undefined, readonly string[]][] = [
    ['code', code ?? '', ['ec2', 'bael91', 'custom']],
    ['limitState', limitState ?? '', ['uls', 'sls']],
    ['situation', situation, ['persistent', 'accidental']],
    ['split', split, ['centred', 'least-x']],
    ['member', member, ['slab', 'wall']],
    ['steel', steel.ductility, ['A', 'B', 'C']],
    ['crack', crack?.duration, ['long', 'short']],
  ];
  for (const check of checks) choices.push(['checks', check, CHECKS]);
  for (const name of Object.keys(annex)) choices.push(['annex', name, Object.keys(RECOMMENDED)]);
  for (const [key, value, valid] of choices) {
    if (value !== undefined && !valid.includes(value))
      throw new InputError(unknownName(`choice for ${key}`, value, valid), { path: [key] });
  }
}

function checksOf({ code, limitState, concrete, steel, checks }: DesignParameters) {
  const relevant = limitState === 'uls' ? CHECKS.filter((check) => check !== 'crack-width') : AT_SERVICE;
  const needsStrengths = (check: Check) => ['minimum-steel', 'shear-without-links', 'crack-width'].includes(check);
  const isPossible = (check: Check) =>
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
    if (cover[face] > 0 && cover[face] < thickness / 2) continue;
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
    ...materialsOf(parameters),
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
      barDiameter: bounded(
        crack.barDiameter ?? Math.min(0.016, largestBar),
        ['crack', 'barDiameter'],
        0,
        largestBar,
        'm',
      ),
      isLongTerm: crack.duration !== 'short',
    },
    annex,
  };
}
