import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { countsOf, verdictOf } from '../counts.ts';
import type { DashboardData } from './data.ts';

// The sources, whether this module runs from them or from the build.
const BROWSER = new URL('../../src/dashboard/browser/', import.meta.url);

const STYLES = ['frame', 'marks', 'tables', 'overview', 'cases', 'benchmarks'];
const TITLES = { passing: 'Passing', failing: 'Failing', empty: 'Nothing verified' };

/** A classic script, since a page on disk may not load modules. */
async function bundledScript(): Promise<string> {
  const { output } = await build({
    input: fileURLToPath(new URL('main.tsx', BROWSER)),
    platform: 'browser',
    output: { format: 'iife', minify: true, postBanner: '/*! Includes Preact, © Jason Miller, MIT licence. */' },
    write: false,
  });
  return output[0].code;
}

/** One file that needs no other, and may fetch nothing. */
export async function dashboardHtml(data: DashboardData): Promise<string> {
  const script = await bundledScript();
  const hash = createHash('sha256').update(script).digest('base64');
  const verdict = verdictOf(countsOf(data.cases.flatMap(({ checks }) => checks)));
  // Without a "<", no text can close the element that holds it.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en" data-verdict="${verdict}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${hash}'">
<title>${TITLES[verdict]} · Asterion verification</title>
<link rel="icon" href="data:,">
<style>${STYLES.map((name) => readFileSync(new URL(`styles/${name}.css`, BROWSER), 'utf8')).join('')}</style>
</head>
<body>
<noscript>${TITLES[verdict]}. The dashboard needs JavaScript; its figures are also in <a href="report.json">report.json</a>.</noscript>
<div id="dashboard"></div>
<script type="application/json" id="data">${json}</script>
<script>${script}</script>
</body>
</html>
`;
}
