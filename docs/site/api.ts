// The API reference: TypeDoc on every public entry of every package.
import { relative } from 'node:path';
import { Application, TSConfigReader } from 'typedoc';
import { PACKAGES, SCOPE } from '../../scripts/workspace.js';
import { entriesOf, onDisk, packageNames } from './repository.ts';
import { BASE } from './settings.ts';

const forward = (path: string) => path.replaceAll('\\', '/');

export async function writeApi(folder: string): Promise<void> {
  const entries = packageNames().flatMap(entriesOf);
  const application = await Application.bootstrap(
    {
      name: 'Asterion API',
      entryPoints: entries.map(({ file }) => forward(file)),
      tsconfig: onDisk('docs/tsconfig.api.json'),
      readme: 'none',
      navigationLinks: { Manual: BASE },
      skipErrorChecking: true, // `npm run typecheck` does that, with a faster compiler
      disableSources: true,
      excludeExternals: true,
      excludeInternal: true,
      hideGenerator: true,
      logLevel: 'Error',
    },
    [new TSConfigReader()],
  );
  const project = await application.convert();
  if (!project) throw new Error('TypeDoc could not read the packages.');
  // TypeDoc names a module after its file: `fem/src` for packages/fem/src/index.ts.
  const names = new Map(
    entries.map(({ name, file }) => [forward(relative(PACKAGES, file)).replace(/(\/index)?\.ts$/, ''), SCOPE + name]),
  );
  for (const module of project.children ?? []) module.name = names.get(module.name) ?? module.name;
  await application.generateDocs(project, folder);
}
