import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildPlayground } from './build.js';

const page = await buildPlayground(fileURLToPath(new URL('../dist', import.meta.url)));
console.log(`The playground is built. Open ${pathToFileURL(page)}`);
