// Compiles assembly/ and embeds the results in a module, so that loading them needs neither a file nor a fetch.
import { mkdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const OPTIONS = ['-O3', '--noAssert', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--use', 'abort='];
const SHARED_MEMORY = ['--enable', 'threads', '--sharedMemory', '--maximumMemory', '65536'];

/** @param {string} entry @param {string[]} options */
async function compile(entry, options = []) {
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

const dense = await compile('assembly/index.ts');
const blocks = await compile('assembly/blocks/index.ts', SHARED_MEMORY);
mkdirSync('dist/dense', { recursive: true });
writeFileSync('dist/dense/binary.js', `export const BASE64 = '${dense}';\nexport const BLOCKS_BASE64 = '${blocks}';\n`);
