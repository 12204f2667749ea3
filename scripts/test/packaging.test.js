import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { publint } from 'publint';
import { rolldown } from 'rolldown';
import { describe, expect, test } from 'vitest';
import { rootDependencies } from '../root-manifest.js';
import { readManifest, readPackages } from '../workspace.js';

const packages = readPackages();

const PROGRAM = resolve('program.js');

/** The minified browser bundle of a program, without third-party code. */
async function bundle(program) {
  const plugin = {
    name: 'program',
    resolveId(id) {
      if (id === PROGRAM) return id;
      return /^(?!@asterion\/)[\w@]/.test(id) ? { id, external: true, moduleSideEffects: false } : null;
    },
    load: (id) => (id === PROGRAM ? program : null),
  };
  const build = await rolldown({ input: PROGRAM, platform: 'browser', plugins: [plugin] });
  const { output } = await build.generate({ minify: true, codeSplitting: false });
  return output[0].code;
}

test('the root lists every package and all that they need: else run node scripts/root-manifest.js', () => {
  const { dependencies, optionalDependencies } = readManifest();
  expect({ dependencies, optionalDependencies }).toEqual(rootDependencies(packages));
});

test('two versions of one library are refused', () => {
  const wanting = (name, zod) => ({ name, manifest: { name, dependencies: { zod } } });
  expect(() => rootDependencies([wanting('a', '4.0.0'), wanting('b', '4.1.0')])).toThrow('zod 4.0.0 and 4.1.0');
});

describe.each(packages)('$name', ({ folder, manifest }) => {
  test('passes publint and has a README', async () => {
    const { messages } = await publint({ pkgDir: folder, pack: false, strict: true });
    expect(messages).toEqual([]);
    expect(existsSync(`${folder}/README.md`)).toBe(true);
  });

  if (!manifest.exports) return;
  test('leaves nothing in a bundle that does not use it', async () => {
    expect((await bundle(`import * as unused from '${manifest.name}';`)).length).toBe(0);
  });
});

test.each([
  ['kernel', 'tensor', 0.05],
  ['laws-von-mises', 'elastic', 0.7],
  ['mesh', 'boxMesh', 0.7],
  ['mesh-io', 'writeVtu', 0.6],
  ['rotordynamics', 'createRotor', 0.7],
])('a bundle of %s that uses only %s drops the rest', async (name, used, share) => {
  const part = await bundle(`export { ${used} } from '@asterion/${name}';`);
  const whole = await bundle(`export * from '@asterion/${name}';`);
  expect(part.length / whole.length).toBeLessThan(share);
});

test('laws-chaboche and kernel, whole, are under 15 kB gzipped, and work as one file', async () => {
  const code = await bundle(`export * from '@asterion/laws-chaboche'; export * from '@asterion/kernel';`);
  expect(gzipSync(code).length).toBeLessThan(15_000);

  const { laws, createStep, createResponse, vonMises } = await import(
    `data:text/javascript,${encodeURIComponent(code)}`
  );
  const law = laws
    .find(({ keyword }) => keyword === 'VMIS_CIN1_CHAB')
    .create({ E: 2e5, NU: 0.3, R_0: 200, C_I: 0, G_0: 0 });
  const [step, response] = [createStep(law), createResponse(law)];
  step.strainIncrement[3] = 0.01;
  expect(law.integrate(step, response)).toBe('converged');
  expect(vonMises(response.stress)).toBeCloseTo(200, 6);
});
