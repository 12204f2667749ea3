import { readLawPackages, readPackages, SOURCE } from '../../scripts/workspace.js';

/** For the bundler: the packages' sources, and their dependencies' browser builds. */
export const RESOLVE = { conditionNames: [SOURCE, 'browser', 'import', 'default'] };

export const ENTRIES = readPackages().flatMap(({ entries }) => entries);

export const BROWSER_ENTRIES = ENTRIES.filter(({ name }) => !name.endsWith('/node'));

/** The main entry of each package of laws. @param {string} [packages] */
export const lawEntries = (packages) => readLawPackages(packages).map(({ entries }) => entries[0]);
