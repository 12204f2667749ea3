import { builtinModules } from 'node:module';
import { SCOPE } from './workspace.js';

/** A package may import only those of an earlier layer. */
const LAYERS = [
  ['kernel'],
  ['laws-*'],
  ['plane-stress-deborst', 'finite-strain'],
  ['civil-materials'],
  ['material-point'],
  ['calibration'],
  ['law-testkit'],
  ['sparse'],
  ['mesh'],
  ['mesh-io'],
  ['fem'],
  ['elements-*'],
  ['rotordynamics'],
  ['reinforcement'],
  ['stm-optimizer'],
  ['crack-path'],
  ['water-steam'],
  ['crack-flow'],
  ['report'],
  ['cli'],
];

const IMPORT = /^(?:import|export)\b[^'";]*?\bfrom '([^']+)'|^import '([^']+)'|\bimport\('([^']+)'\)/gm;

/** @param {string} name */
const layerOf = (name) =>
  LAYERS.findIndex((layer) => layer.some((entry) => entry === name || entry === name.replace(/-.*/, '-*')));
/** @param {string} specifier */
const packageOf = (specifier) => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
/** @param {string} specifier */
const isBuiltin = (specifier) => specifier.startsWith('node:') || builtinModules.includes(specifier);

/**
 * The breaches of the import rules in one package.
 * @param {import('./workspace.js').Manifest} manifest
 * @param {Record<string, string>} sources The text of each path below `src/`.
 */
export function importFaults(manifest, sources) {
  const name = manifest.name.slice(SCOPE.length);
  if (layerOf(name) < 0) return [`${name}: give this package a layer in scripts/import-rules.js`];
  const declared = Object.keys({
    ...manifest.dependencies,
    ...manifest.peerDependencies,
    ...manifest.optionalDependencies,
  });
  const unused = new Set(Object.keys(manifest.dependencies ?? {}).filter((used) => !used.startsWith('@types/')));
  const faults = [];
  for (const [path, text] of Object.entries(sources)) {
    for (const match of text.matchAll(IMPORT)) {
      const specifier = match[1] ?? match[2] ?? match[3];
      if (specifier in (manifest.imports ?? {})) continue;
      unused.delete(packageOf(specifier));
      const fault = importFault({ name, path, specifier, declared });
      if (fault) faults.push(`${name}/src/${path}: imports ${specifier}, ${fault}`);
    }
  }
  return [...faults, ...[...unused].map((dependency) => `${name}: declares ${dependency} but never imports it`)];
}

/** @param {{ name: string, path: string, specifier: string, declared: string[] }} found */
function importFault({ name, path, specifier, declared }) {
  if (specifier.startsWith('.')) {
    const climbs = specifier.split('/').filter((part) => part === '..').length;
    return climbs > path.split('/').length ? 'which lies outside its package' : undefined;
  }
  if (isBuiltin(specifier)) {
    return name === 'cli' || /^node[./]/.test(path) ? undefined : 'but only cli and a /node entry may use Node';
  }
  const target = packageOf(specifier);
  if (!declared.includes(target)) return 'which is not among its dependencies';
  if (!target.startsWith(SCOPE)) return undefined;
  if (/\/(src|dist)\//.test(specifier)) return 'which is not a public entry';
  return layerOf(target.slice(SCOPE.length)) < layerOf(name) ? undefined : 'which is not in an earlier layer';
}
