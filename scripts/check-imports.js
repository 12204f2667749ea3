import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { importFaults } from './import-rules.js';

const read = (path) => readFileSync(path, 'utf8');
const folders = readdirSync('packages').filter((folder) => existsSync(`packages/${folder}/package.json`));
const faults = folders.flatMap((folder) => {
  const root = `packages/${folder}`;
  const paths = readdirSync(`${root}/src`, { recursive: true }).filter((path) => /\.[jt]s$/.test(path));
  const sources = Object.fromEntries(paths.map((path) => [path.replaceAll('\\', '/'), read(`${root}/src/${path}`)]));
  return importFaults(JSON.parse(read(`${root}/package.json`)), sources);
});

console.log(faults.join('\n') || `The imports of ${folders.length} packages follow the layers.`);
process.exitCode = faults.length > 0 ? 1 : 0;
