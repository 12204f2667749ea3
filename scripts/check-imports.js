import { readdirSync, readFileSync } from 'node:fs';
import { importFaults } from './import-rules.js';
import { readPackages } from './workspace.js';

const packages = readPackages();
const faults = packages.flatMap(({ folder, manifest }) => {
  const paths = readdirSync(`${folder}/src`, { recursive: true, encoding: 'utf8' }).filter((path) =>
    /\.[jt]s$/.test(path),
  );
  const sources = paths.map((path) => [path.replaceAll('\\', '/'), readFileSync(`${folder}/src/${path}`, 'utf8')]);
  return importFaults(manifest, Object.fromEntries(sources));
});

console.log(faults.join('\n') || `The imports of ${packages.length} packages follow the layers.`);
process.exitCode = faults.length > 0 ? 1 : 0;
