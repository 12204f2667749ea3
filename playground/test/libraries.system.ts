// What the benches leave out: every library is loaded in a page, and those that load more on first use are run.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'rolldown';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium, openPage } from '../../scripts/chromium.js';
import { PACKAGES } from '../../scripts/workspace.js';
import { BROWSER_ENTRIES, RESOLVE } from '../scripts/packages.js';

const ORIGIN = 'http://localhost';
const MESH = readFileSync(`${PACKAGES}/../docs/examples/bracket/bracket.msh`);

const SCRIPT = `(async () => {
  const { designStrutAndTie, eurocodeLimits } = await load('stm-optimizer');
  const { members } = await designStrutAndTie({
    outline: [[0, 0], [4.4, 0], [4.4, 2.2], [0, 2.2], [0, 0]],
    supports: [{ at: [0.2, 0], fix: 'xy', bearing: 0.4 }, { at: [4.2, 0], fix: 'y', bearing: 0.4 }],
    loads: [{ at: [2.2, 2.2], force: [0, -2e6], bearing: 0.6 }],
    strengths: eurocodeLimits({ concrete: { fck: 30e6 }, steel: { fyk: 500e6 } }),
    poissonRatio: 0.2,
  });
  const { readMesh, writeVtu } = await load('mesh-io');
  const { mesh } = await readMesh(writeVtu((await readMesh(bytes)).mesh, []));
  const chart = { x: { label: 'x' }, y: { label: 'y' }, series: [{ x: [0, 1], y: [0, 1] }] };
  return {
    forces: members.map(({ force }) => Math.round(force / 1000)),
    coordinates: mesh.coordinates.length,
    isDrawn: (await (await load('report')).chartSvg(chart)).includes('mark-line'),
  };
})()`;

test('the libraries load in a page, and compute there what they do in Node', async () => {
  const files = Object.fromEntries(BROWSER_ENTRIES.map(({ name, file }) => [name, file]));
  const { output } = await build({
    input: files,
    platform: 'browser',
    resolve: RESOLVE,
    external: ['node:module'],
    write: false,
  });
  const served = new Map<string, string | Buffer>(
    output.flatMap((chunk) => (chunk.type === 'chunk' ? [[`/${chunk.fileName}`, chunk.code]] : [])),
  );
  served.set('/highs.wasm', readFileSync(createRequire(import.meta.url).resolve('highs/runtime'))).set('/mesh', MESH);

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { page, faults } = await openPage(browser, 'about:blank');
  await page.route(`${ORIGIN}/**`, (route) => {
    const path = new URL(route.request().url()).pathname;
    const contentType = path.endsWith('.js')
      ? 'text/javascript'
      : path.endsWith('.wasm')
        ? 'application/wasm'
        : 'text/html';
    return route.fulfill({ contentType, body: served.get(path) ?? '' });
  });
  await page.goto(ORIGIN);
  const inPage = await page.evaluate(`(async () => {
    const load = (name) => import('/' + name + '.js');
    await Promise.all(${JSON.stringify(Object.keys(files))}.map(load));
    const bytes = new Uint8Array(await (await fetch('/mesh')).arrayBuffer());
    return ${SCRIPT};
  })()`);
  const inNode = await new Function('load', 'bytes', `return ${SCRIPT}`)((name: string) => import(files[name]), MESH);
  expect(inNode.forces.length).toBeGreaterThan(2);
  expect(inPage).toEqual({ ...inNode, isDrawn: true });
  expect(faults).toEqual([]);
});
