// npm run new-law NAME: makes packages/laws-NAME from scripts/law-template.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from './build.js';
import { updateRootManifest } from './root-manifest.js';
import { readLawPackages, readManifest, refuse, SCOPE } from './workspace.js';

const TEMPLATE = 'scripts/law-template';

/** @param {string} name */
async function checkFree(name) {
  if (existsSync(`packages/laws-${name}`)) refuse(`packages/laws-${name} exists: choose another name.`);
  build('laws-*');
  for (const { manifest } of readLawPackages()) {
    /** @type {{ laws: { name: string, keyword?: string }[] }} */
    const { laws } = await import(manifest.name);
    const isTaken = laws.some((law) => law.name === name || law.keyword?.toLowerCase() === name);
    if (isTaken) refuse(`${manifest.name} has a law called ${name}: choose another name.`);
  }
}

/** The kernel's manifest is the model. @param {string} name */
function manifestOf(name) {
  /** @param {string[]} folders */
  const ranges = (...folders) =>
    Object.fromEntries(folders.map(readManifest).map(({ name, version }) => [name, `^${version}`]));
  const { exports, ...model } = readManifest('packages/kernel');
  return {
    ...model,
    name: `${SCOPE}laws-${name}`,
    version: '0.0.0',
    description: `The ${name} law`,
    exports: { '.': exports?.['.'] },
    dependencies: ranges('packages/kernel'),
    devDependencies: ranges('packages/law-testkit', 'verification'),
  };
}

/** @param {string} name @param {string} folder */
function write(name, folder) {
  const identifier = name.replace(/-(.)/g, (_, initial) => initial.toUpperCase());
  cpSync(TEMPLATE, folder, { recursive: true });
  for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) => path.includes('.'))) {
    const text = readFileSync(join(folder, path), 'utf8');
    writeFileSync(join(folder, path), text.replaceAll('myLaw', identifier).replaceAll('my-law', name));
  }
  cpSync('packages/kernel/tsconfig.json', join(folder, 'tsconfig.json'));
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifestOf(name), null, 2)}\n`);
}

const words = process.argv.slice(2);
const name = words.join(' ').replace(/^laws-/, '');
if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name) || name === 'laws') {
  refuse('Name the law in lower-case words joined by hyphens, such as: npm run new-law norton-creep');
}
await checkFree(name);
const folder = `packages/laws-${name}`;
write(name, folder);
updateRootManifest();
execSync(`npm install --ignore-scripts --no-audit --no-fund && npx biome check --write ${folder}`);
build();
console.log(`Made ${folder}, with a law that works. Write yours in ${folder}/src/law.ts, then:

  npm test -- ${folder}
  npm run verify -- --area laws-${name}
  npx asterion run ${folder}/example.yaml

CONTRIBUTING.md goes through an example.`);
