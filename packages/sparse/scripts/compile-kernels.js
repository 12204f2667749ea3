// Compiles assembly/ and embeds the result in a module, so that loading it needs neither a file nor a fetch.
import { mkdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const options = ['-O3', '--noAssert', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--use', 'abort='];
const { error } = await asc.main(['assembly/index.ts', '--outFile', 'kernels.wasm', ...options], {
  stderr: process.stderr,
  writeFile(_name, binary) {
    mkdirSync('dist/dense', { recursive: true });
    writeFileSync('dist/dense/binary.js', `export const BASE64 = '${Buffer.from(binary).toString('base64')}';\n`);
  },
});
if (error) throw error;
