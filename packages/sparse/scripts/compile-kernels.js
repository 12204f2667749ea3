// Compiles assembly/ and embeds the results in a module, so that loading them needs neither a file nor a fetch.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const OUTPUT = 'dist/dense/binary.js';
const OPTIONS = ['-O3', '--noAssert', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--use', 'abort='];
const SHARED_MEMORY = ['--enable', 'threads', '--sharedMemory', '--maximumMemory', '65536'];

/** @param {string} entry @param {string[]} options */
async function compile(entry, options = []) {
  const { default: asc } = await import('assemblyscript/asc');
  let base64;
  const { error } = await asc.main([entry, '--outFile', 'kernels.wasm', ...OPTIONS, ...options], {
    stderr: process.stderr,
    writeFile(_name, binary) {
      base64 = Buffer.from(binary).toString('base64');
    },
  });
  if (error) throw error;
  return base64;
}

const sources = readdirSync('assembly', { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
const hash = createHash('sha256');
for (const file of [
  'package.json',
  'scripts/compile-kernels.js',
  ...sources.sort().map((name) => `assembly/${name}`),
]) {
  hash.update(readFileSync(file));
}
const stamp = `// From the sources ${hash.digest('hex')}\n`;

if (!existsSync(OUTPUT) || !readFileSync(OUTPUT, 'utf8').startsWith(stamp)) {
  const dense = await compile('assembly/index.ts');
  const blocks = await compile('assembly/blocks/index.ts', SHARED_MEMORY);
  mkdirSync('dist/dense', { recursive: true });
  writeFileSync(OUTPUT, `${stamp}export const BASE64 = '${dense}';\nexport const BLOCKS_BASE64 = '${blocks}';\n`);
}
